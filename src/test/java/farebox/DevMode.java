package farebox;

import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * {@code ./farebox dev}: Quarkus's live reload. The database belongs to this process and not to the
 * application, so it stays up while the application restarts.
 */
public final class DevMode {

  private DevMode() {}

  /** Runs this Maven command with the database's login in its environment. */
  public static void main(String... command) throws IOException, InterruptedException {

    var builder = new ProcessBuilder(command).inheritIO();

    Database database = EmbeddedDatabase.start(Path.of("target", "dev-data"));
    database
        .login()
        .asConfiguration()
        .forEach((name, value) -> builder.environment().put(asVariable(name), value));
    Process maven = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(maven, database)));
    System.exit(maven.waitFor());
  }

  private static String asVariable(String setting) {
    return setting.replace('.', '_').toUpperCase(Locale.ROOT);
  }

  private static void stop(Process maven, Database database) {
    maven.destroy();
    maven.onExit().join();
    database.close();
  }
}
