package farebox.server.line.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.example.LakesideCoaches;
import farebox.format.document.JsonTree;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.season.ExampleExports;
import farebox.format.table.NamedColumns;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.line.upload.Uploads;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;

/** Makes the synthetic line, with a history that ends now, by the steps that a user would take. */
@ApplicationScoped
public class ExampleLine {

  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

  /** Enough for every date on sale to have its like in the year before. */
  private static final int DAYS_OF_HISTORY = 400;

  private final Scenarios scenarios;
  private final Lines lines;
  private final Uploads uploads;
  private final Clock clock;

  ExampleLine(Scenarios scenarios, Lines lines, Uploads uploads, Clock clock) {
    this.scenarios = scenarios;
    this.lines = lines;
    this.uploads = uploads;
    this.clock = clock;
  }

  public Line create() {
    List<InputFile> files = List.of(events(), sales(DAYS_OF_HISTORY));
    Revision revision = scenarios.create(Scenarios.checked(LakesideCoaches.scenario()));
    String body =
        """
        {"scenario": %d, "timeZone": "%s", "daysOnSale": %d, "vehicleCost": %d}"""
            .formatted(
                revision.scenario().id(),
                ZONE,
                LakesideCoaches.DAYS_ON_SALE,
                LakesideCoaches.VEHICLE_COST);
    Line line = lines.create(JsonTree.parse(body.getBytes(UTF_8)));
    uploads.submit(line.id(), ExportKind.EVENTS, files.get(0), NamedColumns.NONE, false);
    uploads.submit(line.id(), ExportKind.SALES, files.get(1), NamedColumns.NONE, false);
    return line;
  }

  /** All that has been sold so far, for travel from so many days ago on. */
  InputFile sales(int days) {
    var now = LocalDateTime.ofInstant(clock.instant(), ZONE);
    return InputFile.of(
        "lakeside-sales.csv", ExampleExports.sales(now, now.toLocalDate().minusDays(days)));
  }

  InputFile events() {
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZONE);
    return InputFile.of(
        "lakeside-events.csv",
        ExampleExports.events(today.minusDays(DAYS_OF_HISTORY), today.plusYears(1)));
  }
}
