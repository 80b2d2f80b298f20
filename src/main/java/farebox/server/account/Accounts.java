package farebox.server.account;

import farebox.engine.model.InvalidInputException;
import farebox.server.web.HttpProblem;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/** Adds, changes and removes accounts, and never leaves the team without an admin. */
@ApplicationScoped
@Transactional
public class Accounts {
  private final AccessSettings settings;
  private final DataSource database;
  private final Clock clock;

  Accounts(AccessSettings settings, DataSource database, Clock clock) {
    this.settings = settings;
    this.database = database;
    this.clock = clock;
  }

  /** Whether whoever sits at this machine may do anything, without signing in. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public boolean isOpen() {
    return settings.isPrivate() && isEmpty();
  }

  /** Every request asks this, so it does without a transaction and a session of its own. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public boolean isEmpty() {
    try (Connection connection = database.getConnection();
        PreparedStatement query = connection.prepareStatement("select from account limit 1");
        ResultSet rows = query.executeQuery()) {
      return !rows.next();
    } catch (SQLException e) {
      throw new PersistenceException(e);
    }
  }

  List<Account> all() {
    return Account.list("order by lower(name)");
  }

  Account find(long id) {
    return Account.<Account>findByIdOptional(id)
        .orElseThrow(() -> HttpProblem.notFound("account " + id));
  }

  /** The first account is an admin whatever was asked, since nobody else could add more. */
  public Account add(String name, String password, Role role) {
    AccountRules.require(name, password);
    String hash = BcryptUtil.bcryptHash(password);
    lockAccounts();
    return save(
        new Account(name.strip(), isEmpty() ? Role.ADMIN : role, hash, null, clock.instant()));
  }

  /**
   * The account of someone whom the provider vouches for, with the role that it gives them now. It
   * is found by subject and never by name, which users may be able to choose at their provider.
   */
  public Account admit(String subject, String name, Role role) {
    lockAccounts();
    Optional<Account> known = Account.find("subject", subject).firstResultOptional();
    if (known.isPresent()) {
      if (known.get().role() != role) {
        known.get().changeRole(role);
        log(known.get(), "given the role " + role.word() + " by the provider");
      }
      return known.get();
    }
    AccountRules.requireName("Name", name);
    return save(new Account(name.strip(), role, null, subject, clock.instant()));
  }

  /** Ends the sessions and tokens of someone whom the provider no longer gives a role. */
  public long revokeCredentials(String subject) {
    return Credential.delete("account in (from Account where subject = ?1)", subject);
  }

  void changeRole(long id, Role role) {
    lockAccounts();
    Account account = withPassword(id);
    if (role != Role.ADMIN) {
      requireAnotherAdmin(account);
    }
    account.changeRole(role);
    log(account, "given the role " + role.word());
  }

  /** Also ends its sessions, in case the old password was known to someone else. */
  void changePassword(long id, String password) {
    AccountRules.requirePassword(password);
    Account account = withPassword(id);
    account.changePassword(BcryptUtil.bcryptHash(password));
    Credential.delete("account = ?1 and kind = ?2", account, Credential.Kind.SESSION);
    SignInAttempt.delete("nameDigest", SignInAttempt.digestOf(account.name()));
    log(account, "given a new password");
  }

  void remove(long id) {
    lockAccounts();
    Account account = find(id);
    requireAnotherAdmin(account);
    account.delete();
    log(account, "removed");
  }

  private Account save(Account account) {
    if (Account.named(account.name()).isPresent()) {
      throw new InvalidInputException(
          "Name",
          "There is an account named \"" + account.name() + "\" already.",
          "Use another name, or have an admin remove that account.");
    }
    account.persist();
    log(account, "added as " + account.role().word());
    return account;
  }

  private Account withPassword(long id) {
    Account account = find(id);
    if (!account.hasPassword()) {
      throw new InvalidInputException(
          account.name(), "It uses single sign-on.", "Make the change at the provider.");
    }
    return account;
  }

  private static void requireAnotherAdmin(Account account) {
    if (Account.count("role = ?1 and id <> ?2", Role.ADMIN, account.id()) == 0) {
      throw new InvalidInputException(
          account.name(), "It is the only admin.", "Make someone else an admin first.");
    }
  }

  /** Without the lock, two admins could remove each other at once. It does not block reads. */
  private static void lockAccounts() {
    Account.getEntityManager()
        .createNativeQuery("lock table account in share row exclusive mode")
        .executeUpdate();
  }

  private static void log(Account account, String change) {
    String author = Author.current();
    Log.infof("Account %s was %s%s", account.name(), change, author == null ? "" : " by " + author);
  }
}
