package farebox.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the commands of a page of the manual, and expects each line of output that it promises. */
public final class Guide {

  private static final Pattern COMMANDS = Pattern.compile("(?s)```sh\n(.*?)```");
  private static final String PRINTS = "# → ";

  private Guide() {}

  /** Runs them against the application under test, in a folder. */
  public static void assertPrintsWhatItSays(Path page, Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("bash", "-c", "command -v curl && command -v jq").start().waitFor() == 0,
        "The guide needs curl and jq");
    String script =
        COMMANDS
            .matcher(Files.readString(page))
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
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(shell.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(shell.inputReader(UTF_8).lines()).isNotEmpty().isEqualTo(promised);
      assertThat(shell.exitValue()).isZero();
    } finally {
      shell.destroy();
    }
  }
}
