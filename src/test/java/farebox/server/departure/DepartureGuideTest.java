package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Runs the commands of the guide, and expects each line of output that it promises. */
@QuarkusTest
class DepartureGuideTest {
  private static final Pattern COMMANDS = Pattern.compile("(?s)```sh\n(.*?)```");
  private static final String PRINTS = "# → ";

  @Test
  void printsWhatItSays() throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("bash", "-c", "command -v curl && command -v jq").start().waitFor() == 0,
        "The guide needs curl and jq");
    String script =
        COMMANDS
            .matcher(Files.readString(Path.of("docs/departures.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining())
            .replace("localhost:8080", "localhost:" + RestAssured.port);
    List<String> promised =
        script
            .lines()
            .filter(line -> line.startsWith(PRINTS))
            .map(line -> line.substring(PRINTS.length()))
            .toList();

    Process shell =
        new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(shell.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(shell.inputReader(StandardCharsets.UTF_8).lines())
          .isNotEmpty()
          .isEqualTo(promised);
      assertThat(shell.exitValue()).isZero();
    } finally {
      shell.destroy();
    }
  }
}
