package farebox.server.database;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL database that is up, accepts our login, and has no schema newer than ours. */
public sealed interface Database extends AutoCloseable permits EmbeddedDatabase, ExternalDatabase {
  /**
   * The external database that the environment names, or else the embedded one.
   *
   * @param data the embedded database's folder; null for the user's data folder
   * @throws StartupException if it cannot be started, reached or understood
   */
  static Database open(@Nullable Path data) {
    return choose(data, EmbeddedDatabase::start);
  }

  /** As {@link #open}, but shares the embedded database with a server that is running on it. */
  static Database join(@Nullable Path data) {
    return choose(data, EmbeddedDatabase::join);
  }

  /** As {@link #join}, but makes no embedded database where there is none. */
  static Database joinExisting(@Nullable Path data) {
    return choose(
        data,
        folder -> {
          if (Files.notExists(new DataFolder(folder).cluster())) {
            throw new StartupException(
                "There is no database in %s. Name the server's folder with --data."
                    .formatted(folder));
          }
          return EmbeddedDatabase.join(folder);
        });
  }

  /** As {@link #open}, for a process that has no data folder. */
  static Database external() {
    return choose(
        null,
        folder -> {
          throw new StartupException(
              "A worker needs the server's external database. Name it in FAREBOX_DATABASE_URL.");
        });
  }

  private static Database choose(@Nullable Path data, Function<Path, Database> embedded) {
    Database database =
        ExternalDatabase.isNamedIn(System.getenv())
            ? ExternalDatabase.reach(System.getenv())
            : embedded.apply(data == null ? DataFolder.ofUser() : data);
    try {
      new Schema(database.login()).requireUsable();
      return database;
    } catch (StartupException e) {
      database.close();
      throw e;
    }
  }

  Login login();

  @Override
  void close();
}
