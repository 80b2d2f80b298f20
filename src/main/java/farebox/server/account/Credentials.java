package farebox.server.account;

import farebox.server.account.Credential.Kind;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;

/**
 * Issues, recognises and revokes sessions and API tokens. They live in the database, so every
 * server knows them, and a revocation holds from the next request. A secret is 256 random bits, for
 * which a fast hash is enough.
 */
@ApplicationScoped
@Transactional
public class Credentials {
  static final Duration MAX_SESSION = Duration.ofDays(7);

  private static final Duration IDLE_TIMEOUT = Duration.ofHours(12);
  private static final Duration USE_NOTED_EVERY = Duration.ofMinutes(1);
  private static final String EXPIRED =
      "(c.kind = SESSION and (c.createdAt < ?1 or coalesce(c.lastUsedAt, c.createdAt) < ?2))";
  private static final String VALID = "from Credential c join fetch c.account where not " + EXPIRED;
  private static final int SECRET_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final SessionFactory database;
  private final Clock clock;

  Credentials(SessionFactory database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** Returns the secret, which cannot be had again. */
  public String openSession(long account) {
    Instant now = clock.instant();
    Credential.delete(
        "delete from Credential c where " + EXPIRED,
        now.minus(MAX_SESSION),
        now.minus(IDLE_TIMEOUT));
    return issue(account, Kind.SESSION, "Browser", Role.ADMIN);
  }

  /** Returns the secret, which cannot be had again. */
  public String issueToken(long account, String purpose, Role ceiling) {
    AccountRules.requireName("Purpose", purpose);
    return issue(account, Kind.TOKEN, purpose.strip(), ceiling);
  }

  private String issue(long account, Kind kind, String purpose, Role ceiling) {
    byte[] random = new byte[SECRET_BYTES];
    RANDOM.nextBytes(random);
    // The prefix lets secret scanners spot one that has leaked.
    String secret = "farebox_" + Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    new Credential(
            Account.findById(account),
            kind,
            DigestUtils.sha256Hex(secret),
            purpose,
            ceiling,
            clock.instant())
        .persist();
    return secret;
  }

  /**
   * Who holds this secret, if it is valid. Every request asks this, so it begins no transaction
   * merely to read.
   */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Optional<Visitor.Member> holderOf(Kind kind, String secret) {
    Instant now = clock.instant();
    Optional<Credential> found = find(kind, secret, now);
    found.ifPresent(credential -> noteUse(credential, now));
    return found.map(Credential::holder);
  }

  private Optional<Credential> find(Kind kind, String secret, Instant now) {
    try (StatelessSession session = database.openStatelessSession()) {
      return session
          .createSelectionQuery(VALID + " and c.kind = ?3 and c.digest = ?4", Credential.class)
          .setParameter(1, now.minus(MAX_SESSION))
          .setParameter(2, now.minus(IDLE_TIMEOUT))
          .setParameter(3, kind)
          .setParameter(4, DigestUtils.sha256Hex(secret))
          .uniqueResultOptional();
    }
  }

  private static void noteUse(Credential credential, Instant now) {
    Instant last = credential.lastUsedAt();
    if (last == null || last.plus(USE_NOTED_EVERY).isBefore(now)) {
      // A query, since saving the entity would fail if it has just been revoked.
      QuarkusTransaction.joiningExisting()
          .run(() -> Credential.update("lastUsedAt = ?1 where id = ?2", now, credential.id()));
    }
  }

  List<Credential> tokensOf(long account) {
    return Credential.list("account.id = ?1 and kind = ?2 order by id desc", account, Kind.TOKEN);
  }

  void revoke(long account, long token) {
    Credential.delete("account.id = ?1 and id = ?2", account, token);
  }

  void closeSession(String secret) {
    Credential.delete("digest", DigestUtils.sha256Hex(secret));
  }
}
