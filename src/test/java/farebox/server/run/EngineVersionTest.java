package farebox.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.database.BuildFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineVersionTest {

  @Test
  void coversTheWholeEngine() {
    assertThat(BuildFiles.below("farebox/engine"))
        .contains("farebox/engine/model/Leg.class")
        .isSorted();
  }

  @Test
  void changesWithTheCodeAndOnlyWithIt(@TempDir Path folder) throws IOException {
    assertThat(digestOf("a + b", folder))
        .isEqualTo(digestOf("a + b", folder))
        .isNotEqualTo(digestOf("a - b", folder));
  }

  private static String digestOf(String code, Path folder) throws IOException {
    Path build = Files.createTempDirectory(folder, "build");
    Files.writeString(build.resolve("Sum.class"), code);
    try (var loader = new URLClassLoader(new URL[] {build.toUri().toURL()}, null)) {
      return EngineVersion.digestOf(List.of("Sum.class"), loader);
    }
  }
}
