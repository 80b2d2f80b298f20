package farebox.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.format.ScenarioFiles;
import farebox.server.scenario.Example;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs the usual commands briefly on a few examples. The launcher has the JVM archive the classes
 * that this loads, so that later commands need not load them.
 */
public final class TrainingRun {
  private TrainingRun() {}

  public static void main(String... arguments) throws IOException {
    run("bus-line", "compare", "--policies=auto,bl-dcdlp,bp-ddlp", "--replications=2");
    run("shinkansen-low", "compare", "--policies=dynamic-flexible", "--replications=2", "--json");
    run("shinkansen-low", "solve", "--policy=auto", "--set=effort=0.01", "--json");
    run("rail-and-coach", "solve", "--policy=auto", "--set=effort=0.1");
    run("rail-and-coach", "check");
  }

  private static void run(String example, String command, String... options) throws IOException {
    Path file = Files.createTempFile("farebox", ".json");
    try {
      ScenarioFiles.write(file, Example.withId(example).read().scenario());
      var nowhere = new PrintWriter(Writer.nullWriter());
      String[] arguments =
          Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
              .toArray(String[]::new);
      if (Main.run(nowhere, new PrintWriter(System.err, true, UTF_8), arguments) != 0) {
        throw new IllegalStateException(command + " failed on " + example);
      }
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
