package farebox.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A member of the team, who signs in either with a password or through single sign-on. */
@Entity
@DynamicUpdate
public class Account extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String name;

  @Enumerated(EnumType.STRING)
  private Role role;

  private @Nullable String passwordHash;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private @Nullable String subject;

  private Instant createdAt;

  protected Account() {}

  Account(
      String name,
      Role role,
      @Nullable String passwordHash,
      @Nullable String subject,
      Instant now) {
    this.name = name;
    this.role = role;
    this.passwordHash = passwordHash;
    this.subject = subject;
    createdAt = now;
  }

  /** Names are the same whatever their case. */
  static Optional<Account> named(String name) {
    return find("lower(name) = lower(?1)", name.strip()).firstResultOptional();
  }

  void changeRole(Role next) {
    role = next;
  }

  void changePassword(String hash) {
    passwordHash = hash;
  }

  @Nullable String passwordHash() {
    return passwordHash;
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  /** If not, the single sign-on provider decides its role and whether it gets in. */
  public boolean hasPassword() {
    return passwordHash != null;
  }

  public Instant createdAt() {
    return createdAt;
  }
}
