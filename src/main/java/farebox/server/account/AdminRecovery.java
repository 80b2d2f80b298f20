package farebox.server.account;

import farebox.server.database.Login;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/**
 * Makes an admin without the server: the first one of a headless install, or one whose password is
 * lost. It speaks SQL because the entities exist only inside the running application.
 */
public final class AdminRecovery {
  private static final String UPSERT =
      """
      with admin as (
        insert into account (name, role, password_hash, created_at) values (?, 'ADMIN', ?, now())
        on conflict (lower(name)) do update
          set role = 'ADMIN', password_hash = excluded.password_hash, subject = null
        returning id),
      signed_out as (
        delete from credential where kind = 'SESSION' and account_id in (select id from admin))
      delete from sign_in_attempt where name_digest = %s
      """
          .formatted(SignInAttempt.NAME_DIGEST);

  private final String name;
  private final String passwordHash;

  /** Refuses a name or password that breaks the rules, before any database is started for it. */
  public AdminRecovery(String name, String password) {
    AccountRules.require(name, password);
    this.name = name.strip();
    passwordHash = BcryptUtil.bcryptHash(password);
  }

  /** Adds the account, or gives the one of this name the role and the password. */
  public void saveIn(Login database) throws SQLException {
    try (Connection connection = database.connect();
        PreparedStatement upsert = connection.prepareStatement(UPSERT)) {
      upsert.setString(1, name);
      upsert.setString(2, passwordHash);
      upsert.setString(3, name);
      upsert.executeUpdate();
    }
  }
}
