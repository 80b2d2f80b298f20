package farebox.server.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.RunResult;
import farebox.engine.sweep.SweepPoint;
import farebox.engine.sweep.SweepRequest;
import farebox.engine.sweep.SweepResult;
import farebox.format.run.NameAndNotes;
import farebox.server.account.Author;
import farebox.server.job.JobStatus;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Submits sweeps, and finds them and their results again. */
@ApplicationScoped
class Sweeps {
  private static final String SWEEPS =
      "from Sweep w join fetch w.revision r join fetch r.scenario join fetch r.network ";
  private static final String NEWEST_FIRST = " order by w.id desc";

  private final Scenarios scenarios;
  private final Runs runs;
  private final Clock clock;

  Sweeps(Scenarios scenarios, Runs runs, Clock clock) {
    this.clock = clock;
    this.scenarios = scenarios;
    this.runs = runs;
  }

  /**
   * Stores a sweep, its runs and their jobs in one transaction.
   *
   * @throws InvalidInputException with every fault of the request
   */
  @Transactional
  Sweep submit(
      long scenario,
      @Nullable Integer revisionNumber,
      @Nullable String name,
      SweepRequest request) {
    Revision revision = scenarios.revision(scenario, revisionNumber);
    CompiledScenario content = scenarios.content(revision);
    List<Fault> faults = request.faults(content);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    String byDefault = request.parameter().title() + " on " + revision.name();
    var sweep =
        new Sweep(
            revision,
            NameAndNotes.nameOr(name, byDefault),
            request,
            Author.current(),
            clock.instant());
    sweep.persist();
    runs.submitSweep(sweep.id(), revision, request.run(), request.variations(content));
    return sweep;
  }

  SweepState find(long id) {
    return withRuns(
        Sweep.find(SWEEPS + "where w.id = ?1", id)
            .<Sweep>firstResultOptional()
            .orElseThrow(() -> HttpProblem.notFound("sweep " + id)));
  }

  SweepState withRuns(Sweep sweep) {
    return new SweepState(sweep, runs.ofSweep(sweep.id()));
  }

  /** The database deletes its runs with it. */
  @Transactional
  void delete(long id) {
    if (Sweep.delete("id", id) == 0) {
      throw HttpProblem.notFound("sweep " + id);
    }
  }

  @Transactional
  void describe(long id, NameAndNotes caption) {
    find(id).sweep().describe(caption.checked());
  }

  /** What the runs that are done have found; empty while none is. */
  Optional<SweepResult> result(SweepState state, double congestionLimit) {
    List<SweepPoint> points =
        state.runs().stream()
            .filter(run -> run.status() == JobStatus.DONE)
            .map(this::point)
            .toList();
    Sweep sweep = state.sweep();
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            SweepResult.of(
                sweep.parameter(),
                sweep.revision().currency(),
                sweep.request().replications(),
                points,
                congestionLimit));
  }

  private SweepPoint point(Run run) {
    RunResult.Summary summary = runs.summary(run);
    return new SweepPoint(SweepState.valueOf(run), run.id(), summary.bound(), summary.results());
  }

  PanacheQuery<Sweep> before(long id) {
    return Sweep.find(SWEEPS + "where w.id < ?1" + NEWEST_FIRST, id);
  }

  PanacheQuery<Sweep> matching(String text) {
    return Sweep.find(
        SWEEPS
            + "where position(lower(?1) in lower(w.name || ' ' || w.notes || ' ' || r.name || ' ' || coalesce(w.createdBy, ''))) > 0"
            + NEWEST_FIRST,
        text);
  }
}
