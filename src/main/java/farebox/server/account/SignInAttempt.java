package farebox.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;

/** A check of a password that failed, or is under way. */
@Entity
public class SignInAttempt extends PanacheEntityBase {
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

  /** What is typed as a name is sometimes a password, so it is not kept as it is. */
  static String digestOf(String name) {
    return DigestUtils.sha256Hex(name.strip().toLowerCase(Locale.ROOT));
  }
}
