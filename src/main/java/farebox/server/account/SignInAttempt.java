package farebox.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A check of a password that failed, or is under way. */
@Entity
public class SignInAttempt extends PanacheEntityBase {

  /**
   * What is typed as a name is sometimes a password, so only its hash is kept. The database lowers
   * it, as it does to find the account: Java lowers some letters differently, and each other
   * spelling would then get its own allowance.
   */
  static final String NAME_DIGEST = "encode(sha256(convert_to(lower(?), 'UTF8')), 'hex')";

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String nameDigest;
  String address;
  Instant madeAt;

  protected SignInAttempt() {}

  SignInAttempt(String nameDigest, String address, Instant now) {
    this.nameDigest = nameDigest;
    this.address = address;
    madeAt = now;
  }

  static String digestOf(String name) {
    return getSession()
        .createNativeQuery("select " + NAME_DIGEST, String.class)
        .setParameter(1, name.strip())
        .getSingleResult();
  }
}
