package farebox.benchmark;

import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.text.NumberText;
import farebox.format.ScenarioFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * Times whole processes of {@code farebox price}, beside the operator's rule, which solves nothing.
 */
final class PricingBenchmark implements Benchmark {

  @Override
  public String name() {
    return "pricing";
  }

  @Override
  public void run(Report report) {
    var small = new SyntheticOperator();
    small.services = 4;
    small.seats = 49;
    small.customers = 110;
    measure(report, "4 three-stop services", small, 400, 36, "under 5 s");
    var large = new SyntheticOperator();
    large.services = 200;
    large.stops = 6;
    large.customers = 170;
    measure(report, "200 six-stop services", large, 90, 90, "under 600 s and 2,048 MiB");
  }

  private static void measure(
      Report report, String line, SyntheticOperator operator, int today, int days, String target) {
    try {
      Path folder = Files.createTempDirectory("farebox-benchmark");
      try {
        long rows = operator.writeSales(folder.resolve("sales.csv"), today);
        ScenarioFiles.write(folder.resolve("line.json"), operator.lineWithTokenForecast());
        List<String> night =
            List.of(
                "--as-of",
                SyntheticOperator.date(today).toString(),
                "--days",
                Integer.toString(days));
        // The launcher may have to build first.
        ProcessCost.of(List.of("--help"));
        ProcessCost baseline = price(folder, night, "load-steps");
        ProcessCost cost = price(folder, night, "auto");
        report.figure(
            "%s, %d dates, %s".formatted(line, days, NumberText.count(rows, "sale")),
            cost.seconds(),
            "s",
            "%s; load-steps: %s s".formatted(target, NumberText.tenths(baseline.seconds())));
        report.figure("  peak resident memory", cost.memory(), "MiB", "");
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static ProcessCost price(Path folder, List<String> night, String policy)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "price",
                folder.resolve("line.json").toString(),
                "--sales=" + folder.resolve("sales.csv"),
                "--time-zone=UTC",
                "--policy=" + policy,
                "--out=" + folder.resolve("controls.csv")));
    arguments.addAll(night);
    return ProcessCost.of(arguments);
  }
}
