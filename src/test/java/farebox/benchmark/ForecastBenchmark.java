package farebox.benchmark;

import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.text.NumberText;
import farebox.format.ScenarioFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * Times whole processes of {@code ./farebox forecast} on a year of a synthetic operator's sales.
 */
final class ForecastBenchmark implements Benchmark {
  private static final int DAYS = 365;

  @Override
  public String name() {
    return "forecast";
  }

  @Override
  public void run(Report report) {
    try {
      Path folder = Files.createTempDirectory("farebox-benchmark");
      try {
        ProcessCost.of(List.of("--help"));
        report.figure(
            "baseline: start and print the help",
            ProcessCost.of(List.of("--help")).seconds(),
            "s",
            "");
        measure(report, folder, 4, 3, "target: under 3");
        measure(report, folder, 20, 6, "");
        measure(report, folder, 200, 6, "target: under 60 s and 2,048 MiB");
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void measure(Report report, Path folder, int services, int stops, String target)
      throws IOException, InterruptedException {
    var operator = new SyntheticOperator();
    operator.services = services;
    operator.stops = stops;
    operator.customers = stops == 3 ? 120 : 148;
    Path line = folder.resolve("line.json");
    Path sales = folder.resolve("sales.csv");
    ScenarioFiles.write(line, operator.lineWithTokenForecast());
    long rows = operator.writeSales(sales, DAYS);
    ProcessCost cost =
        ProcessCost.of(
            List.of(
                "forecast",
                line.toString(),
                "--sales=" + sales,
                "--as-of=" + SyntheticOperator.date(DAYS) + "T00:00",
                "--out=" + folder.resolve("forecast.csv")));
    String what = NumberText.count(rows, "row") + " of " + NumberText.count(services, "service");
    report.figure(what + ": read, fit and forecast", cost.seconds(), "s", target);
    report.figure("  peak resident memory", cost.memory(), "MiB", "");
  }
}
