package farebox.server.account;

import farebox.server.web.HttpProblem;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * Checks passwords, slowly enough that guessing does not pay.
 *
 * <p>An attempt is counted before it is judged, so guesses sent at once, or to several servers,
 * gain nothing. The tight limit is on a name from one address: someone who guesses from elsewhere
 * does not lock the owner out by reaching it.
 */
@ApplicationScoped
class PasswordCheck {
  private static final Duration WINDOW = Duration.ofMinutes(15);
  private static final int MAX_PER_PAIR = 5;
  private static final int MAX_PER_NAME_OR_ADDRESS = 50;
  private static final String PAIR = "nameDigest = ?1 and address = ?2";

  /** Checked in place of a missing hash, so that the time taken does not tell which names exist. */
  private final String decoy = BcryptUtil.bcryptHash(UUID.randomUUID().toString());

  private final Clock clock;

  PasswordCheck(Clock clock) {
    this.clock = clock;
  }

  /** The account, if this is its password. After too many failures, a 429 instead. */
  Optional<Account> check(String name, String password, String address) {

    Optional<Account> account =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  count(SignInAttempt.digestOf(name), address);
                  return Account.named(name);
                });
    String hash = account.map(Account::passwordHash).orElse(decoy);
    if (!BcryptUtil.matches(password, hash)) {
      Log.warnf(
          "A wrong password for %s came from %s",
          account.map(Account::name).orElse("an unknown name"), address);
      return Optional.empty();
    }
    QuarkusTransaction.requiringNew()
        .run(() -> SignInAttempt.delete(PAIR, SignInAttempt.digestOf(name), address));
    return account;
  }

  private void count(String digest, String address) {
    SignInAttempt.getEntityManager()
        .createNativeQuery("lock table sign_in_attempt in exclusive mode")
        .executeUpdate();
    SignInAttempt.delete("madeAt < ?1", clock.instant().minus(WINDOW));
    if (SignInAttempt.count(PAIR, digest, address) >= MAX_PER_PAIR
        || SignInAttempt.count("nameDigest", digest) >= MAX_PER_NAME_OR_ADDRESS
        || SignInAttempt.count("address", address) >= MAX_PER_NAME_OR_ADDRESS) {
      String detail = "There were too many wrong passwords. Try again in %d minutes.";
      throw HttpProblem.of(429, "too-many-attempts", detail.formatted(WINDOW.toMinutes()))
          .retryAfter(WINDOW)
          .exception();
    }
    new SignInAttempt(digest, address, clock.instant()).persist();
  }
}
