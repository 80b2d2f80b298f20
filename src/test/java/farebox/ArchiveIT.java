package farebox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(
    named = "farebox.archive",
    matches = ".+",
    disabledReason = "-Dquick makes no archive")
class ArchiveIT {
  private static final int OTHERS_MAY_RUN = 1;

  @Test
  void solvesAnExampleAwayFromTheCheckout(@TempDir Path temporary)
      throws IOException, InterruptedException {
    Path archive = Path.of(System.getProperty("farebox.archive"));
    Path folder = temporary.resolve("My programs");
    unpack(archive, folder);
    Path home = folder.resolve(archive.getFileName().toString().replaceFirst("-[a-z].*", ""));
    Path link = Files.createSymbolicLink(temporary.resolve("farebox"), home.resolve("farebox"));

    assertThat(solve(link, home, Map.of()))
        .as("with nowhere to keep its classes")
        .startsWith("{")
        .contains("\"bidPrices\"");
    assertThat(home.resolve("docs/administrator/running.md")).exists();
    assertThat(home.resolve("app/lib/main").toFile().list())
        .as("one platform's solver and database")
        .filteredOn(
            jar -> jar.matches(".*-(linux|darwin|win32|windows)-(x86-64|aarch64|amd64|arm64v8)-.*"))
        .hasSize(2);

    // Java 17 archives no class from a path with a space in it.
    startsFromItsArchiveOfClasses(Files.move(home, temporary.resolve("moved")), temporary);
  }

  private static void startsFromItsArchiveOfClasses(Path home, Path temporary)
      throws IOException, InterruptedException {
    Path cache = temporary.resolve("My cache");
    Path loaded = temporary.resolve("loaded.log");
    Map<String, String> variables =
        Map.of(
            "XDG_CACHE_HOME",
            cache.toString(),
            "FAREBOX_JAVA_OPTS",
            "-Xlog:class+load:file=" + loaded);

    assertThat(solve(home.resolve("farebox"), home, variables))
        .startsWith("{")
        .contains("\"bidPrices\"");
    assertThat(cache.resolve("farebox").toFile().list())
        .singleElement()
        .asString()
        .endsWith(".jsa");
    assertThat(Files.readAllLines(loaded))
        .filteredOn(line -> line.contains(" farebox.cli.SolveCommand "))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  private static String solve(Path launcher, Path home, Map<String, String> variables)
      throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder(
            launcher.toString(), "solve", "examples/bus-line.json", "--policy=bp-dlp", "--json");
    builder.environment().clear();
    builder
        .environment()
        .putAll(Map.of("PATH", "/usr/bin:/bin", "JAVA_HOME", System.getProperty("java.home")));
    builder.environment().putAll(variables);
    Process process = builder.directory(home.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static void unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = entry.resolveIn(folder);
          Files.createDirectories(file.getParent());
          try (InputStream content = zip.getInputStream(entry)) {
            Files.copy(content, file);
          }
          file.toFile().setExecutable((entry.getUnixMode() & OTHERS_MAY_RUN) != 0);
        }
      }
    }
  }
}
