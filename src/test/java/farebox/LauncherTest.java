package farebox;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class LauncherTest {

  private static final Pattern HEAP = Pattern.compile("MaxRAMPercentage=\\D*(\\d+)");

  /** A file stands in the way, since permissions would not stop a test that runs as root. */
  @ParameterizedTest
  @ValueSource(strings = {"target", "target/build.lock", "target/build.lock/file"})
  void saysSoIfItCannotBuild(String obstacle, @TempDir Path checkout)
      throws IOException, InterruptedException {
    Path launcher = Files.copy(Path.of("farebox"), checkout.resolve("farebox"));
    Files.createDirectories(checkout.resolve(obstacle).getParent());
    Files.createFile(checkout.resolve(obstacle));

    Process process =
        new ProcessBuilder("bash", launcher.toString(), "--help").redirectErrorStream(true).start();
    try {
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).as("It ends").isTrue();
      assertThat(process.exitValue()).isOne();
      assertThat(process.inputReader().lines())
          .singleElement()
          .asString()
          .contains("Cannot build in");
    } finally {
      process.destroy();
    }
  }

  @Test
  void theHeapsUnderComposeTogetherTakeNoMoreThanOneAloneMay() throws IOException {
    Object compose = new Yaml().load(Files.readString(Path.of("docker/compose.yaml")));
    JsonNode services = new ObjectMapper().valueToTree(compose).get("services");

    int together =
        services
            .valueStream()
            .filter(service -> service.has("build"))
            .mapToInt(
                service ->
                    service.at("/deploy/replicas").asInt(1)
                        * heapPercent(service.at("/environment/FAREBOX_JAVA_OPTS").asText()))
            .sum();

    assertThat(together)
        .isBetween(1, heapPercent(Files.readString(Path.of("src/assembly/farebox"))));
  }

  private static int heapPercent(String options) {
    Matcher heap = HEAP.matcher(options);
    assertThat(heap.find()).as("A share of the memory in %s", options).isTrue();
    return Integer.parseInt(heap.group(1));
  }
}
