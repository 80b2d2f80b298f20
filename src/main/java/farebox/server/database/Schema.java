package farebox.server.database;

import io.quarkus.runtime.util.ExceptionUtil;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.internal.exception.FlywayMigrateException;

/** The version of a database's tables, and the way from one version to another. */
public final class Schema {
  /** Flyway's table of the migrations that it has applied. */
  public static final String HISTORY = "flyway_schema_history";

  /** The version that release 1.0.0 set up, all at its first start. */
  private static final int FIRST_RELEASE = 9;

  private static final String DUPLICATE_TABLE = "42P07";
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
      if (version == 0 && hasForeignTables(connection)) {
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

  /** The first migration's table, beside an empty history, is what a crash may have left. */
  private static boolean hasForeignTables(Connection connection) throws SQLException {
    List<String> tables =
        Sql.texts(
            connection, "select tablename from pg_tables where schemaname = current_schema()");
    return !tables.isEmpty()
        && !(tables.contains(HISTORY) && Set.of(HISTORY, "scheduled_tasks").containsAll(tables));
  }

  /** Applies the migrations that are missing. Any number of processes may do so at once. */
  public void upgradeTo(int version) {
    try {
      try {
        flyway().target(Integer.toString(version)).load().migrate();
      } catch (FlywayMigrateException failed) {
        if (!wasAppliedButNotRecorded(failed)) {
          throw failed;
        }
        flyway()
            .target(failed.getMigration().getVersion())
            .skipExecutingMigrations(true)
            .load()
            .migrate();
        upgradeTo(version);
      }
    } catch (FlywayException e) {
      throw StartupException.from(e);
    }
  }

  /**
   * Release 1.0.0 committed a migration before its history row, so a crash could part the two. Each
   * of its migrations is one transaction that begins by creating a table, in a database that was
   * empty. So if that table exists, the whole migration was applied.
   */
  private static boolean wasAppliedButNotRecorded(FlywayMigrateException failed) {
    return failed.getMigration().getVersion().getMajor().intValue() <= FIRST_RELEASE
        && ExceptionUtil.getRootCause(failed) instanceof SQLException sql
        && DUPLICATE_TABLE.equals(sql.getSQLState());
  }

  /** Drops all that the migrations made, data included. */
  public void drop() {
    flyway().cleanDisabled(false).load().clean();
  }

  private FluentConfiguration flyway() {
    // With a session lock Flyway needs one connection, and commits a migration with its history
    // row.
    return Flyway.configure()
        .configuration(Map.of("flyway.postgresql.transactional.lock", "false"))
        .dataSource(login.source())
        .resourceProvider(MIGRATIONS)
        .javaMigrationClassProvider(List::of);
  }
}
