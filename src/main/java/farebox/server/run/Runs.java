package farebox.server.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.study.Comparison;
import farebox.engine.study.RunRequest;
import farebox.format.run.ResultsJson;
import farebox.server.job.Jobs;
import farebox.server.run.view.ResultView;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Problem;
import farebox.server.web.Query;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Submits runs, and finds them and their results again. */
@ApplicationScoped
public class Runs {
  private static final int KEPT_IN_MEMORY = 12;
  private static final String RUNS =
      "from Run u join fetch u.revision r join fetch r.scenario s join fetch r.network ";
  private static final String NEWEST_FIRST = " order by u.id desc";
  private static final String MATCHING =
      """
      where (?1 = 0L or s.id = ?1)
        and (?2 = '' or position(lower(?2) in lower(u.name || ' ' || r.name || ' ' || coalesce(u.winner, '') || ' ' || coalesce(u.createdBy, ''))) > 0)
      """;

  /** A result never changes, and a page reads it again for each table that it pages through. */
  private final Cache<Long, Comparison> results =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();

  private final Scenarios scenarios;
  private final Jobs jobs;

  Runs(Scenarios scenarios, Jobs jobs) {
    this.scenarios = scenarios;
    this.jobs = jobs;
  }

  /**
   * Stores a run and its job in one transaction.
   *
   * @param name the scenario's name if null or blank
   * @throws InvalidInputException with every fault of the request
   */
  @Transactional
  public Run submit(
      long scenario, @Nullable Integer revisionNumber, @Nullable String name, RunRequest request) {
    Revision revision = scenarios.revision(scenario, revisionNumber);
    List<Fault> faults = request.faults(scenarios.content(revision));
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    var run =
        new Run(revision, name == null || name.isBlank() ? revision.name() : name.strip(), request);
    run.persist();
    jobs.enqueue(RunJob.forRun(run.id()));
    return run;
  }

  public Run find(long id) {
    return Run.find(RUNS + "where u.id = ?1", id)
        .<Run>firstResultOptional()
        .orElseThrow(() -> Problem.notFound("run " + id));
  }

  /** The result as it was stored: the JSON that {@code compare --json} prints. */
  public byte[] resultJson(Run run) {
    String detail = "Run %d is %s, so it has no results.".formatted(run.id(), run.status().word());
    return RunResult.<RunResult>findByIdOptional(run.id())
        .orElseThrow(() -> Problem.of(409, "no-results", detail).exception())
        .document();
  }

  public Comparison result(Run run) {
    return results.get(run.id(), id -> ResultsJson.read(resultJson(run)));
  }

  ResultView view(Run run, Query query) {
    return new ResultView(run.path(), result(run), () -> scenarios.content(run.revision()), query);
  }

  PanacheQuery<Run> before(long id) {
    return Run.find(RUNS + "where u.id < ?1" + NEWEST_FIRST, id);
  }

  /** The runs of one scenario, or of all if it is 0, that have this text in a name. */
  PanacheQuery<Run> matching(long scenario, String text) {
    return Run.find(RUNS + MATCHING + NEWEST_FIRST, scenario, text);
  }
}
