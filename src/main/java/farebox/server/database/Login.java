package farebox.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.postgresql.ds.PGSimpleDataSource;

/** How to reach a database. */
public record Login(String url, String user, String password) {
  /** The settings that point the application at this database. */
  public Map<String, String> asConfiguration() {
    // A dollar sign would otherwise start a configuration expression.
    return Map.of(
        "quarkus.datasource.jdbc.url", url.replace("$", "\\$"),
        "quarkus.datasource.username", user.replace("$", "\\$"),
        "quarkus.datasource.password", password.replace("$", "\\$"));
  }

  public Connection connect() throws SQLException {
    var source = new PGSimpleDataSource();
    source.setUrl(url);
    return source.getConnection(user, password);
  }

  @Override
  public String toString() {
    return "Login[" + user + "]";
  }
}
