package farebox.server.intake;

import farebox.format.scenario.ScenarioJson;
import farebox.server.job.Jobs;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Cursor;
import farebox.server.web.HttpProblem;
import farebox.server.web.Listing;
import io.vertx.core.json.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores intakes, starts and cancels their jobs, and saves what they made. */
@ApplicationScoped
@Transactional
public class Intakes {
  private static final int RECENT = 10;

  private final Scenarios scenarios;
  private final Jobs jobs;

  Intakes(Scenarios scenarios, Jobs jobs) {
    this.scenarios = scenarios;
    this.jobs = jobs;
  }

  /** Stores a draft. */
  public Intake create(
      Intake.Kind kind,
      List<Map.Entry<String, byte[]>> files,
      @Nullable Long baseScenario,
      Record request) {
    var intake =
        new Intake(
            kind,
            files.stream().map(Map.Entry::getKey).toList(),
            baseScenario,
            Json.encode(request));
    intake.persist();
    files.forEach(file -> new IntakeFile(intake.id(), file).persist());
    return intake;
  }

  /** Stores an intake and its job in one transaction. */
  public Intake submit(
      Intake.Kind kind,
      List<Map.Entry<String, byte[]>> files,
      @Nullable Long baseScenario,
      Record request) {
    return start(create(kind, files, baseScenario, request));
  }

  /** Keeps other settings, and their preview if they have one. */
  public Intake revise(long id, Record request, @Nullable Record preview) {
    Intake intake = locked(id);
    if (intake.isUnderWay()) {
      throw HttpProblem.of(
              409, "under-way", "Its job is under way. Cancel it, or wait until it is done.")
          .exception();
    }
    intake.revise(Json.encode(request), preview == null ? null : Json.encode(preview));
    return intake;
  }

  public void startWith(long id, Record request) {
    start(revise(id, request, null));
  }

  private Intake start(Intake intake) {
    intake.queue();
    jobs.enqueue(IntakeJob.next(intake));
    return intake;
  }

  public Intake cancel(long id) {
    Intake intake = locked(id);
    if (intake.isUnderWay()) {
      intake.cancel();
    }
    return intake;
  }

  /** Saves the scenario that was made, unless that is done already, and returns its id. */
  public long save(long id) {
    Intake intake = locked(id);
    byte[] unsaved = intake.unsavedScenario();
    if (unsaved != null) {
      intake.savedAs(scenarios.create(ScenarioJson.readWithWarnings(unsaved)).scenario().id());
    }
    return Optional.ofNullable(intake.scenarioId())
        .orElseThrow(
            () ->
                HttpProblem.of(
                        409,
                        "no-results",
                        "It is " + intake.status() + ", so there is nothing to save.")
                    .exception());
  }

  /** Reads in the request's own session, so that a page can load the rest later. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Intake find(Intake.Kind kind, long id) {
    return Intake.<Intake>findByIdOptional(id)
        .filter(intake -> intake.kind() == kind)
        .orElseThrow(() -> HttpProblem.notFound(kind.noun + " " + id));
  }

  public List<Map.Entry<String, byte[]>> files(long id) {
    return IntakeFile.of(id);
  }

  public <T> T request(long id, Class<T> type) {
    return Json.decodeValue(Intake.<Intake>findById(id).request(), type);
  }

  public <T> Optional<T> report(long id, Class<T> type) {
    return Optional.ofNullable(Intake.<Intake>findById(id).report())
        .map(json -> Json.decodeValue(json, type));
  }

  /** The newest intakes of a kind, on this scenario's network or on none. */
  public List<Intake> recent(Intake.Kind kind, @Nullable Long baseScenario) {
    return Intake.find(
            "kind = ?1 and coalesce(baseScenarioId, 0L) = ?2 order by id desc",
            kind,
            baseScenario == null ? 0L : baseScenario)
        .range(0, RECENT - 1)
        .list();
  }

  public Listing<IntakeSummary> list(Intake.Kind kind, Cursor cursor) {
    return cursor.page(
        Intake.<Intake>find("kind = ?1 and id < ?2 order by id desc", kind, cursor.before()),
        Intake::id,
        IntakeSummary::brief);
  }

  private static Intake locked(long id) {
    return Intake.<Intake>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> HttpProblem.notFound("import or estimate " + id));
  }
}
