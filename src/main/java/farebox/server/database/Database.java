package farebox.server.database;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL database that is up and accepts our login. */
public sealed interface Database extends AutoCloseable permits EmbeddedDatabase, ExternalDatabase {
  /**
   * The external database that the environment names, or else the embedded one.
   *
   * @param data the embedded database's folder; null for the user's data folder
   * @throws StartupException if it cannot be started or reached
   */
  static Database open(@Nullable Path data) {
    if (ExternalDatabase.isNamedIn(System.getenv())) {
      return ExternalDatabase.reach(System.getenv());
    }
    return EmbeddedDatabase.start(data == null ? DataFolder.ofUser() : data);
  }

  Login login();

  @Override
  void close();
}
