package farebox.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import farebox.engine.forecast.FitReport;
import farebox.engine.live.FixedCoaches;
import farebox.engine.live.Pins;
import farebox.engine.run.PlanSummary;
import farebox.engine.run.RunResult;
import farebox.engine.sweep.Parameter;
import farebox.format.timetable.ImportRequest;
import farebox.server.account.Credential;
import farebox.server.account.Role;
import farebox.server.database.backup.Manifest;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.SolveCause;
import farebox.server.departure.override.Action;
import farebox.server.departure.solve.SolveChanges;
import farebox.server.estimate.Estimates;
import farebox.server.job.JobStatus;
import farebox.server.scenario.grid.Edits;
import farebox.server.timetable.ImportPreview;
import farebox.server.timetable.Timetables;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Jackson and Hibernate name what they store after record components and enum constants. The names
 * that the release stored are listed in {@code stored-names.txt}, so none can change by accident.
 * Scenarios and run requests are not here: they have readers of their own, which spell out each
 * name.
 */
class StoredNamesTest {

  static final String ADVICE =
      """
      Users' databases and scripts hold these names. After renaming a record component, put \
      @JsonProperty("oldName") on it. The engine cannot, so there keep the name, or write the value \
      through a record in format or server. An enum constant in a column needs a migration.""";

  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void everyNameThatTheReleaseStoredIsStillRead() throws ClassNotFoundException {
    assertThat(Release.linesMissingFrom(namesToday(), "stored-names.txt")).as(ADVICE).isEmpty();
  }

  /** Each place, with the type that reads it today. */
  static List<String> namesToday() throws ClassNotFoundException {
    return Stream.of(
            document("backup.manifest", Manifest.class),
            document("departure.coaches", FixedCoaches.class),
            document("departure.pins", Pins.class),
            document("departure_plan.document", ActivePlan.class),
            document("departure_solve.changes", SolveChanges.class),
            document("draft.edits", Edits.class),
            document("intake.report(HISTORY)", FitReport.class),
            document("intake.report(TIMETABLE)", ImportPreview.class),
            document(
                "intake.request(HISTORY)",
                Class.forName("farebox.server.estimate.Estimates$Order")),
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
            column("sweep.parameter", Parameter.values()))
        .flatMap(names -> names)
        .toList();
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
