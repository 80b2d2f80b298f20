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

    var builder =
        new ProcessBuilder(
            link.toString(), "solve", "examples/bus-line.json", "--policy=bp-dlp", "--json");
    builder.environment().clear();
    builder
        .environment()
        .putAll(Map.of("PATH", "/usr/bin:/bin", "JAVA_HOME", System.getProperty("java.home")));
    Process process = builder.directory(home.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).startsWith("{").contains("\"bidPrices\"");
    assertThat(home.resolve("docs/administrator/running.md")).exists();
    assertThat(home.resolve("app/lib/main").toFile().list())
        .as("one platform's solver and database")
        .filteredOn(
            jar -> jar.matches(".*-(linux|darwin|win32|windows)-(x86-64|aarch64|amd64|arm64v8)-.*"))
        .hasSize(2);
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
