package farebox.server.database;

import java.sql.SQLException;
import java.util.Map;

/** A database that someone else runs. */
record ExternalDatabase(Login login) implements Database {
  private static final String URL = "FAREBOX_DATABASE_URL";
  private static final String USER = "FAREBOX_DATABASE_USER";
  private static final String PASSWORD = "FAREBOX_DATABASE_PASSWORD";

  /** Whether these environment variables name one. */
  static boolean isNamedIn(Map<String, String> environment) {
    return !environment.getOrDefault(URL, "").isBlank();
  }

  static ExternalDatabase reach(Map<String, String> environment) {
    var login =
        new Login(
            environment
                .getOrDefault(URL, "")
                .strip()
                .replaceFirst("^postgres(ql)?:", "jdbc:postgresql:"),
            environment.getOrDefault(USER, "farebox"),
            environment.getOrDefault(PASSWORD, ""));
    try {
      login.connect().close();
      return new ExternalDatabase(login);
    } catch (IllegalArgumentException e) {
      throw new StartupException(
          "%s is not a PostgreSQL address. Write it as jdbc:postgresql://HOST:5432/DATABASE, and give the login in %s and %s."
              .formatted(URL, USER, PASSWORD),
          e);
    } catch (SQLException e) {
      throw new StartupException(
          "Cannot reach the database (%s). Check %s, %s and %s."
              .formatted(e.getMessage(), URL, USER, PASSWORD),
          e);
    }
  }

  @Override
  public void close() {
    // Not ours to stop.
  }
}
