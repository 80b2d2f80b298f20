package farebox.server.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.RunRequest;
import farebox.engine.run.RunResult;
import farebox.engine.sweep.Variation;
import farebox.engine.text.Money;
import farebox.format.run.NameAndNotes;
import farebox.format.run.ResultsJson;
import farebox.server.account.Author;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import farebox.server.run.view.Baseline;
import farebox.server.run.view.ResultView;
import farebox.server.run.view.RunTab;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import farebox.server.web.Query;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Submits runs, and finds them and their results again. */
@ApplicationScoped
public class Runs {
  private static final int KEPT_IN_MEMORY = 12;
  private static final String RUNS =
      "from Run u join fetch u.revision r join fetch r.scenario s join fetch r.network ";
  private static final String NEWEST_FIRST = " order by u.id desc";

  /** A result never changes, and a page reads it again for each table that it pages through. */
  private final Cache<Long, RunResult> results =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();

  /** By run. A large scenario takes a second to change and check. */
  private final Cache<Long, CompiledScenario> varied =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();

  private final Scenarios scenarios;
  private final Shards shards;
  private final Clock clock;

  Runs(Scenarios scenarios, Shards shards, Clock clock) {
    this.scenarios = scenarios;
    this.shards = shards;
    this.clock = clock;
  }

  /**
   * Stores a run and its first shards in one transaction.
   *
   * @param name the scenario's name if null or blank
   * @throws InvalidInputException with every fault of the request
   */
  @Transactional
  public Run submit(
      long scenario, @Nullable Integer revisionNumber, @Nullable String name, RunRequest request) {
    return submitFor(Author.current(), scenario, revisionNumber, name, request);
  }

  /** For a schedule, which has no request to tell who asked for it. */
  @Transactional
  public Run submitFor(
      @Nullable String author,
      long scenario,
      @Nullable Integer revisionNumber,
      @Nullable String name,
      RunRequest request) {
    Run run = store(author, scenarios.revision(scenario, revisionNumber), name, request);
    shards.open(run);
    return run;
  }

  /** The same as {@link #submit}, for a run that stops by itself once its verdict is sure. */
  @Transactional
  public Run submitUntilSure(
      long scenario, @Nullable Integer revisionNumber, @Nullable String name, RunRequest atMost) {
    Run run = store(Author.current(), scenarios.revision(scenario, revisionNumber), name, atMost);
    run.stopWhenSure();
    shards.open(run);
    return run;
  }

  private Run store(
      @Nullable String author, Revision revision, @Nullable String name, RunRequest request) {
    List<Fault> faults = request.faults(scenarios.content(revision));
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    var run =
        new Run(
            revision, NameAndNotes.nameOr(name, revision.name()), request, author, clock.instant());
    run.persist();
    return run;
  }

  /** Stores the runs of a sweep, whose request has been checked, in the caller's transaction. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void submitSweep(
      long sweep, Revision revision, RunRequest request, List<Variation> variations) {
    for (int place = 0; place < variations.size(); place++) {
      Variation variation = variations.get(place);
      var run =
          new Run(
              revision,
              RunInput.wordsFor(variation, Money.in(revision.currency())),
              variation.request(request),
              Author.current(),
              clock.instant());
      run.joinSweep(sweep, place, variation);
      run.persist();
      shards.open(run);
    }
  }

  /** The runs of a sweep, the lowest value first. */
  public List<Run> ofSweep(long sweep) {
    return Run.list(RUNS + "where u.sweepId = ?1 order by u.sweepPlace", sweep);
  }

  /** Leaves a run that has ended as it is. */
  @Transactional
  public void cancel(long id) {
    JobRecord.lockUnderWay(Run.class, id).ifPresent(run -> run.cancel(clock.instant()));
  }

  @Transactional
  public void cancelSweep(long sweep) {
    Run.<Run>find("sweepId = ?1 order by id", sweep)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list()
        .stream()
        .filter(Run::isUnderWay)
        .forEach(run -> run.cancel(clock.instant()));
  }

  /** Work that is under way finds the run gone at its next step, and stops. */
  @Transactional
  public void delete(long id) {
    Long sweep = find(id).sweep();
    if (sweep != null) {
      throw HttpProblem.of(
              409, "in-use", "It is one value of sweep " + sweep + ". Delete the sweep instead.")
          .exception();
    }
    Run.delete("id", id);
  }

  @Transactional
  public void describe(long id, NameAndNotes caption) {
    find(id).describe(caption.checked());
  }

  /** Throws {@link InvalidInputException} if the run lacks that policy. */
  @Transactional
  public void setBaseline(long id, Baseline baseline) {
    find(id).measureFrom(baseline);
  }

  /** The scenario that a run was made on: its revision, as its sweep changed it, if it has one. */
  public CompiledScenario scenario(Run run) {
    Variation variation = run.variation();
    return variation == null
        ? scenarios.content(run.revision())
        : varied.get(run.id(), id -> variation.scenario(scenarios.content(run.revision())));
  }

  public RunResult.Summary summary(Run run) {
    return StoredResult.summaryOf(run.id()).orElseThrow(() -> noResults(run));
  }

  public Run find(long id) {
    return Run.find(RUNS + "where u.id = ?1", id)
        .<Run>firstResultOptional()
        .orElseThrow(() -> HttpProblem.notFound("run " + id));
  }

  /** The result as it was stored: the JSON that {@code compare --json} prints. */
  public byte[] resultJson(Run run) {
    return StoredResult.<StoredResult>findByIdOptional(run.id())
        .orElseThrow(() -> noResults(run))
        .document();
  }

  private static ProblemException noResults(Run run) {
    String detail = "Run %d is %s, so it has no results.".formatted(run.id(), run.status().word());
    return HttpProblem.of(409, "no-results", detail).exception();
  }

  public RunResult result(Run run) {
    return results.get(run.id(), id -> ResultsJson.read(resultJson(run)));
  }

  /** Reads the latest result, so that the first Run page after a start is quick. */
  @Transactional
  public void readAhead() {
    Run.find(RUNS + "where u.status = ?1" + NEWEST_FIRST, JobStatus.DONE)
        .<Run>firstResultOptional()
        .ifPresent(this::result);
  }

  public ResultView view(Run run, RunTab tab, Query query) {
    return new ResultView(
        RunDisplay.path(run), tab, result(run), run.baseline(), () -> scenario(run), query);
  }

  /** The runs below an id that pass a filter. Those of sweeps are listed with their sweeps. */
  public PanacheQuery<Run> matching(RunFilter filter, long before) {
    List<Object> values = new ArrayList<>(List.of(before));
    String conditions = filter.conditions(values);
    return Run.find(
        RUNS + "where u.id < ?1 and u.sweepId is null" + conditions + NEWEST_FIRST,
        values.toArray());
  }
}
