package farebox.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.engine.Fixtures;
import farebox.engine.model.Scenario;
import farebox.format.ScenarioFiles;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import farebox.format.workbook.ScenarioTables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Reads a national railway's day in each format, beside Jackson's parse of the same JSON. */
final class FormatBenchmark implements Benchmark {

  @Override
  public String name() {
    return "formats";
  }

  @Override
  public void run(Report report) {
    Scenario scenario = Fixtures.scenario("top400");
    byte[] json = ScenarioJson.write(scenario);
    double parse = Report.warmSeconds(3, () -> parse(json));
    report.figure(
        "top400: read and validate JSON",
        Report.warmSeconds(3, () -> ScenarioJson.read(json)),
        "s",
        String.format(Locale.ROOT, "Jackson's tree alone: %.2f s", parse));
    List<Table> tables = ScenarioTables.write(scenario);
    measure(report, "CSV tables", Csv.zip(tables));
    measure(report, "a workbook", Excel.write(tables));
  }

  private static void measure(Report report, String what, byte[] file) {
    double seconds = Report.warmSeconds(1, () -> ScenarioFiles.read("top400", file));
    report.figure("top400: read and validate " + what, seconds, "s", "as JSON: above");
  }

  private static void parse(byte[] json) {
    try {
      new ObjectMapper().readTree(json);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
