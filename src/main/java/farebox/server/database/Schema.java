package farebox.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The version of a database's tables, and the way from one version to another. */
public final class Schema {
  /** Flyway's table of the migrations that it has applied. */
  public static final String HISTORY = "flyway_schema_history";

  private static final Migrations MIGRATIONS = Migrations.ofThisBuild();

  private final Login login;

  public Schema(Login login) {
    this.login = login;
  }

  /** The version that this build works with. */
  public static int latestVersion() {
    return MIGRATIONS.latestVersion();
  }

  /** 0 where Farebox has never been. */
  public static int versionIn(Connection connection) throws SQLException {
    if (Sql.texts(connection, "select 1 where to_regclass(?) is not null", HISTORY).isEmpty()) {
      return 0;
    }
    String query = "select coalesce(max(version::integer), 0) from " + HISTORY + " where success";
    return Integer.parseInt(Sql.texts(connection, query).get(0));
  }

  /** Refuses tables that a newer build has changed, since this one might damage their data. */
  void requireUsable() {
    try (Connection connection = login.connect()) {
      int version = versionIn(connection);
      if (version > latestVersion()) {
        throw new StartupException(
            "The database has schema %d, and this Farebox knows only up to %d. Use a newer Farebox, or restore an earlier backup."
                .formatted(version, latestVersion()));
      }
      String anyTable =
          "select 1 from pg_tables where schemaname = current_schema() and tablename <> ?";
      if (version == 0 && !Sql.texts(connection, anyTable, HISTORY).isEmpty()) {
        throw new StartupException(
            "The database holds another application's tables. Give Farebox an empty one.");
      }
      String mayCreate = "select 1 where has_schema_privilege(current_schema(), 'create')";
      if (version < latestVersion() && Sql.texts(connection, mayCreate).isEmpty()) {
        throw new StartupException(
            "The database user %s may not create tables. Make it the database's owner."
                .formatted(login.user()));
      }
    } catch (SQLException e) {
      throw StartupException.from(e);
    }
  }

  public void upgradeTo(int version) {
    try {
      flyway().target(Integer.toString(version)).load().migrate();
    } catch (FlywayException e) {
      throw StartupException.from(e);
    }
  }

  /** Drops all that the migrations made, data included. */
  public void drop() {
    flyway().cleanDisabled(false).load().clean();
  }

  private FluentConfiguration flyway() {
    return Flyway.configure()
        .dataSource(login.source())
        .resourceProvider(MIGRATIONS)
        .javaMigrationClassProvider(List::of);
  }
}
