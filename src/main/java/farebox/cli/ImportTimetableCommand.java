package farebox.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.engine.work.Stopwatch;
import farebox.format.file.FileBytes;
import farebox.format.table.TableFiles;
import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import farebox.format.timetable.TimetableFile;
import farebox.format.timetable.TimetableImport;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "gtfs",
    aliases = "timetable",
    description = "Make a scenario of one day of a GTFS feed, or of a schedule table.")
final class ImportTimetableCommand implements Runnable {
  record Answer(
      String out,
      @JsonUnwrapped TimetableImport.Summary day,
      int products,
      int segments,
      double seconds) {}

  @Parameters(
      paramLabel = "FEED",
      description = "A feed as a zip or a folder, or a schedule as CSV or a workbook.")
  Path file;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The service date. Default: the feed's busiest.")
  String date = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A setting; may be repeated: name, currency, top, shortestChange, longestChange, buffer, periods or load.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--station",
      paramLabel = "NAME",
      description = "Price only markets between these stations; may be repeated.")
  List<String> stations = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "NAME=FILE",
      description = "A table; may be repeated: seats, fares, coefficients, markets or excluded.")
  Map<String, Path> tables = new LinkedHashMap<>();

  @Option(
      names = "--itineraries",
      paramLabel = "F",
      description = "Also save the itineraries, as .csv or .xlsx.")
  @Nullable Path itineraries;

  @Mixin ScenarioOutput output;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    var watch = new Stopwatch();
    ImportRequest request = request();
    LocalDate wanted = request.date();
    TimetableFile timetable = Terminal.reading(file, () -> TimetableFile.read(file, wanted));
    TimetableImport imported =
        terminal.work(
            (workers, progress) ->
                TimetableImport.of(
                    String.valueOf(file.getFileName()), timetable, request, workers, progress));
    Scenario scenario = imported.day().scenario();
    double seconds = watch.seconds();
    terminal.warn(imported.warnings());
    output.write(scenario);
    if (itineraries != null) {
      TableFiles.write(itineraries, List.of(imported.itineraries()));
    }
    TimetableImport.Summary day = imported.summary();
    var answer =
        new Answer(
            output.file.toString(),
            day,
            scenario.network().products().size(),
            scenario.forecast().segments().size(),
            seconds);
    terminal.answer(
        answer,
        out -> {
          out.printf(
              Locale.ROOT,
              "%s has %s, %s and %s in %s.%n",
              Objects.requireNonNullElse(day.date(), "The schedule"),
              NumberText.count(day.services(), "service"),
              NumberText.count(day.legs(), "leg"),
              NumberText.count(day.itineraries(), "efficient itinerary"),
              NumberText.count(day.markets(), "market"));
          out.println("Wrote " + output.file + ": " + ScenarioOutput.size(scenario) + ".");
          out.println(scenario.description());
        });
  }

  private ImportRequest request() {
    ImportRequest request =
        ImportRequest.DEFAULTS
            .with(ImportField.DATE, date)
            .with(ImportField.STATIONS, String.join("\n", stations));
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      request =
          request.with(
              ImportField.withKey(setting.getKey(), field -> !field.isTable()), setting.getValue());
    }
    for (Map.Entry<String, Path> table : tables.entrySet()) {
      ImportField field = ImportField.withKey(table.getKey(), ImportField::isTable);
      Path path = table.getValue();
      ImportRequest before = request;
      request =
          Terminal.reading(
              path,
              () ->
                  before.withFile(field, String.valueOf(path.getFileName()), FileBytes.read(path)));
    }
    return request;
  }
}
