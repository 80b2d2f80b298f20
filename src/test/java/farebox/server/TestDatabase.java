package farebox.server;

import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** A fresh, real PostgreSQL for the one application that all {@code @QuarkusTest}s share. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
  private static final Path FOLDER = Path.of("target", "test-database");

  private Database database;

  @Override
  public Map<String, String> start() {
    // Starting it first stops any server that a killed test run left behind.
    if (FOLDER.resolve("postgres/postmaster.pid").toFile().exists()) {
      EmbeddedDatabase.start(FOLDER).close();
    }
    try {
      FileUtils.deleteDirectory(FOLDER.resolve("postgres").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database = EmbeddedDatabase.start(FOLDER);
    return database.login().asConfiguration();
  }

  @Override
  public void stop() {
    database.close();
  }
}
