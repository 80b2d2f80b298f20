package farebox.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A browser's session or a script's API token. Only the hash of its secret is kept. */
@Entity
public class Credential extends PanacheEntityBase {
  /** A session's secret counts only in a cookie, and a token's only in a header. */
  public enum Kind {
    SESSION,
    TOKEN
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @ManyToOne(optional = false)
  private Account account;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private String digest;

  private String purpose;

  @Enumerated(EnumType.STRING)
  private Role ceiling;

  private Instant createdAt;
  private @Nullable Instant lastUsedAt;

  protected Credential() {}

  Credential(Account account, Kind kind, String digest, String purpose, Role ceiling, Instant now) {
    this.account = account;
    this.kind = kind;
    this.digest = digest;
    this.purpose = purpose;
    this.ceiling = ceiling;
    createdAt = now;
  }

  Visitor.Member holder() {
    return new Visitor.Member(account.id(), account.name(), role(), kind);
  }

  public long id() {
    return id;
  }

  public String purpose() {
    return purpose;
  }

  /** The lower of its own ceiling and its account's present role. */
  public Role role() {
    return account.role().atMost(ceiling);
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** To the minute. */
  public @Nullable Instant lastUsedAt() {
    return lastUsedAt;
  }
}
