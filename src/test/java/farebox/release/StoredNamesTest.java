package farebox.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import farebox.engine.forecast.FitReport;
import farebox.engine.forecast.LevelTable;
import farebox.engine.forecast.SeasonReport;
import farebox.engine.history.Event;
import farebox.engine.live.FixedCoaches;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.Pins;
import farebox.engine.run.PlanSummary;
import farebox.engine.run.Ranking;
import farebox.engine.run.RunResult;
import farebox.engine.season.Alert;
import farebox.engine.season.FareRule;
import farebox.engine.season.RulePreview;
import farebox.engine.season.ServiceChange;
import farebox.engine.sweep.Parameter;
import farebox.format.sales.ExportKind;
import farebox.format.timetable.ImportRequest;
import farebox.server.account.Credential;
import farebox.server.account.Role;
import farebox.server.database.backup.Manifest;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.SolveCause;
import farebox.server.departure.override.Action;
import farebox.server.departure.solve.SolveChanges;
import farebox.server.estimate.Estimates;
import farebox.server.estimate.SeasonArchive;
import farebox.server.estimate.SeasonEstimate;
import farebox.server.job.JobStatus;
import farebox.server.line.Adjustment;
import farebox.server.line.ConfirmedColumns;
import farebox.server.line.LineSettings;
import farebox.server.line.adjustment.RulePreviews;
import farebox.server.line.publication.PricedDate;
import farebox.server.line.upload.Upload;
import farebox.server.line.upload.UploadReport;
import farebox.server.scenario.grid.Edits;
import farebox.server.timetable.ImportPreview;
import farebox.server.timetable.Timetables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Jackson and Hibernate name what they store after record components and enum constants. The names
 * that the release stored are listed in its {@code stored-names.txt}, and the later ones in {@link
 * #LATER_NAMES}, so none can change by accident. Scenarios and run requests are not here: they have
 * readers of their own, which spell out each name.
 */
class StoredNamesTest {

  static final String ADVICE =
      """
      Users' databases and scripts hold these names. After renaming a record component, put \
      @JsonProperty("oldName") on it. The engine cannot, so there keep the name, or write the value \
      through a record in format or server. An enum constant in a column needs a migration.""";

  private static final Path LATER_NAMES = Path.of("src/test/resources/stored-names.txt");
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void everyNameThatTheReleaseStoredIsStillRead() throws ClassNotFoundException {
    assertThat(Release.linesMissingFrom(namesToday(), "stored-names.txt")).as(ADVICE).isEmpty();
  }

  @Test
  void everyNameThatIsStoredTodayIsListedAndStillRead() throws ClassNotFoundException, IOException {
    List<String> later = Files.readAllLines(LATER_NAMES);
    List<String> today = namesToday();

    assertThat(today).as(ADVICE).containsAll(later);
    assertThat(String.join("\n", unlisted(today, later)))
        .as("Add these new names to " + LATER_NAMES)
        .isEmpty();
  }

  private static List<String> unlisted(List<String> today, List<String> later) {
    Set<String> listed = new HashSet<>(later);
    Release.text("stored-names.txt").lines().forEach(listed::add);
    return today.stream().filter(name -> !listed.contains(name)).toList();
  }

  /** Each place, with the type that reads it today. */
  private static List<String> namesToday() throws ClassNotFoundException {
    return Stream.of(
            document("backup.manifest", Manifest.class),
            document("departure.coaches", FixedCoaches.class),
            document("departure.pins", Pins.class),
            document("departure_plan.document", ActivePlan.class),
            document("departure_solve.changes", SolveChanges.class),
            document("draft.edits", Edits.class),
            document("intake.report(HISTORY)", FitReport.class),
            document("intake.report(TIMETABLE)", ImportPreview.class),
            document("intake.request(HISTORY)", inServer("estimate.Estimates$Order")),
            document("intake.request(TIMETABLE)", ImportRequest.class),
            document("run_result.document", RunResult.class),
            document("run_result.headlines", RunResult.Summary.class),
            document("shard.solution", PlanSummary.class),
            column("account.role", Role.values()),
            column("credential.kind", Credential.Kind.values()),
            column("departure_override.action", Action.values()),
            column("departure_solve.cause", SolveCause.values()),
            Stream.of(Timetables.KIND, Estimates.KIND).map(kind -> "intake.kind = " + kind.name()),
            column("run.status", JobStatus.values()),
            column("sweep.parameter", Parameter.values()),
            document("departure_outlook.document", LoadForecast.class),
            document("job.output(HISTORY) forecast", SeasonArchive.SeatsForecast.class),
            document("job.output(HISTORY) levels", LevelTable.class),
            document("job.report(HISTORY)", SeasonEstimate.class),
            document("scenario.guide", inServer("scenario.guide.GuidePages$Fields")),
            document("run.ranking", Ranking.class),
            namesOfLines())
        .flatMap(names -> names)
        .toList();
  }

  private static Stream<String> namesOfLines() throws ClassNotFoundException {
    return Stream.of(
            document("adjustment.content(EVENT)", Event.class),
            document("adjustment.content(EXTRA_SEATS)", ServiceChange.ExtraSeats.class),
            document("adjustment.content(NOT_RUNNING)", ServiceChange.NotRunning.class),
            document("adjustment.content(RULE)", FareRule.class),
            document("adjustment.content(SEATS)", ServiceChange.Seats.class),
            document("adjustment.content(TIMETABLE)", Adjustment.NewTimetable.class),
            document("job.report(RULE_PREVIEW)", RulePreview.class),
            document("job.request(RULE_PREVIEW)", RulePreviews.Order.class),
            document("line.columns", ConfirmedColumns.class),
            document("line.settings", LineSettings.class),
            document("line_forecast.report", SeasonReport.class),
            document("priced_date.outlook", inServer("line.publication.PricedDate$Outlook")),
            document("publication.notes", inServer("line.publication.Publication$Notes")),
            document("publication.shards", inServer("line.publication.Publication$Shards")),
            document("upload.report", UploadReport.class),
            column("adjustment.kind", Adjustment.Kind.values()),
            column("dismissal.kind", Alert.Kind.values()),
            column("priced_date.state", PricedDate.State.values()),
            column("upload.kind", ExportKind.values()),
            column("upload.step", Upload.Step.values()))
        .flatMap(names -> names);
  }

  /** A type that only its own package can name. */
  private static Class<?> inServer(String name) throws ClassNotFoundException {
    return Class.forName("farebox.server." + name);
  }

  private static Stream<String> column(String place, Enum<?>[] constants) {
    return Stream.of(constants).map(constant -> place + " = " + constant.name());
  }

  private static Stream<String> document(String place, Class<?> type) {
    return names(place, JSON.constructType(type));
  }

  private static Stream<String> names(String path, JavaType type) {
    if (type.isMapLikeType()) {
      return Stream.concat(
          names(path + "/key", type.getKeyType()), names(path + "/*", type.getContentType()));
    } else if (type.isContainerType()) {
      return names(path + "/*", type.getContentType());
    } else if (type.isEnumType()) {
      return Stream.of(type.getRawClass().getEnumConstants())
          .map(constant -> path + " = " + JSON.valueToTree(constant).asText());
    } else if (type.isRecordType()) {
      return JSON.getDeserializationConfig().introspect(type).findProperties().stream()
          .filter(BeanPropertyDefinition::hasConstructorParameter)
          .flatMap(field -> names(path + "/" + field.getName(), field.getPrimaryType()));
    }
    return Stream.of(path);
  }
}
