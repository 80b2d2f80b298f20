package farebox.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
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
    return source().getConnection();
  }

  DataSource source() {
    var source = new PGSimpleDataSource();
    source.setUrl(url);
    source.setUser(user);
    source.setPassword(password);
    return source;
  }

  @Override
  public String toString() {
    return "Login[" + user + "]";
  }
}
