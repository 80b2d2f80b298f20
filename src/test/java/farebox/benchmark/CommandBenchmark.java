package farebox.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.Fixtures;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.Variation;
import farebox.format.ScenarioFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.FileUtils;

/**
 * Whole commands that an analyst waits for, from the start of the JVM to its end. Where {@code
 * FAREBOX_OTHER_BUILD} names another build's launcher, each is run there too, straight afterwards.
 */
final class CommandBenchmark implements Benchmark {
  private static final int RUNS = 3;
  private static final String OTHER_BUILD = "FAREBOX_OTHER_BUILD";
  private static final String EXAMPLES = "src/main/resources/examples/";
  private static final String FIXTURES = "src/test/resources/scenarios/";

  @Override
  public String name() {
    return "commands";
  }

  @Override
  public void run(Report report) {
    try {
      Path folder = Files.createTempDirectory("farebox-benchmark");
      try {
        measureAll(report, folder.resolve("top400-crowded.json"));
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void measureAll(Report report, Path crowded) {
    ScenarioFiles.write(
        crowded,
        new Variation(Parameter.DEMAND, 1.5).scenario(Fixtures.indexed("top400")).source());
    // A launcher builds its application first if that is stale, which must not be timed.
    seconds("./farebox", List.of("--help"));
    String other = System.getenv(OTHER_BUILD);
    if (other != null) {
      seconds(other, List.of("--help"));
    }
    measure(report, "compare", EXAMPLES + "bus-line.json", "--policies=auto,bl-dcdlp,bp-ddlp");
    measure(
        report,
        "compare",
        EXAMPLES + "shinkansen-high.json",
        "--policies=auto,dynamic-fixed,dynamic-flexible");
    measure(report, "solve", FIXTURES + "three-buses.json", "--policy=auto");
    measure(report, "solve", crowded.toString(), "--policy=network-pricing");
    measure(report, "compare", FIXTURES + "top400.json.gz", "--policies=auto", "--replications=4");
  }

  private static void measure(Report report, String... arguments) {
    String other = System.getenv(OTHER_BUILD);
    double seconds = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    // The builds take turns and the fastest run counts, since a shared machine has slow spells.
    for (int run = 0; run < RUNS; run++) {
      seconds = Math.min(seconds, seconds("./farebox", List.of(arguments)));
      if (other != null) {
        theirs = Math.min(theirs, seconds(other, List.of(arguments)));
      }
    }
    String beside = OTHER_BUILD + " is not set";
    if (other != null) {
      beside =
          String.format(
              Locale.ROOT,
              "%.1f s for the other build, or %.1f times as long",
              theirs,
              theirs / seconds);
    }
    report.figure(arguments[0] + " " + Path.of(arguments[1]).getFileName(), seconds, "s", beside);
  }

  private static double seconds(String launcher, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(arguments);
    return Report.seconds(() -> finish(command));
  }

  private static void finish(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed:\n" + output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
