package farebox.server.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.validation.Finding;
import farebox.engine.validation.Validation;
import farebox.engine.work.Stopwatch;
import farebox.format.scenario.ScenarioFile;
import farebox.server.account.Author;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Stores scenarios as immutable revisions, and finds them again. */
@ApplicationScoped
public class Scenarios {
  private static final int KEPT_IN_MEMORY = 8;
  private static final int READ_AHEAD = 4;
  private static final int READ_AHEAD_SECONDS = 5;
  private static final String REVISIONS =
      "from Revision r join fetch r.scenario s join fetch r.network n ";
  private static final String LATEST = REVISIONS + "where r.number = s.latestRevision ";

  /** A large scenario takes a second to read, and a revision never changes. */
  private final Cache<Long, CompiledScenario> contents =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();

  private final Clock clock;

  Scenarios(Clock clock) {
    this.clock = clock;
  }

  /**
   * A scenario that was made in memory, fit to store.
   *
   * @throws InvalidInputException with its faults
   */
  public static ScenarioFile checked(Scenario scenario) {
    Validation validation = Validation.of(scenario);
    if (!validation.faults().isEmpty()) {
      throw new InvalidInputException(Validation.listed(validation.faults(), Finding::toFault));
    }
    return new ScenarioFile(scenario, Validation.listed(validation.warnings(), Finding::toFault));
  }

  @Transactional
  public Revision create(ScenarioFile file) {
    return createFor(Author.current(), file);
  }

  /** For a job, which has no request to tell who asked for it. */
  @Transactional
  public Revision createFor(@Nullable String author, ScenarioFile file) {
    return save(new StoredScenario(null), file, author);
  }

  /** The scenario that holds this example unchanged, made now if there is none. */
  @Transactional
  public Revision open(Example example) {
    String unchanged = "and s.example = ?1 and r.number = 1 and not s.archived order by s.id";
    return Revision.find(LATEST + unchanged, example.id())
        .<Revision>firstResultOptional()
        .orElseGet(() -> save(new StoredScenario(example.id()), example.read()));
  }

  /**
   * Saves the next revision, unless someone else saved first.
   *
   * @param editedFrom whether the editor started from the revision with this number
   */
  @Transactional
  public Revision revise(long id, IntPredicate editedFrom, ScenarioFile file) {
    return reviseUnlessOvertaken(id, editedFrom, file).orElseThrow(() -> conflict(locked(id)));
  }

  /** As {@link #revise}, but empty if someone else saved first. */
  @Transactional
  public Optional<Revision> reviseUnlessOvertaken(
      long id, IntPredicate editedFrom, ScenarioFile file) {
    StoredScenario scenario = locked(id);
    return editedFrom.test(scenario.latestRevision())
        ? Optional.of(save(scenario, file))
        : Optional.empty();
  }

  /** Keeps the fields of the guided form with the revision that was just made of them. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Revision keepGuide(Revision made, String fields) {
    made.scenario().keepGuide(fields);
    return made;
  }

  /** Returns the scenario's latest revision. */
  @Transactional
  public Revision setArchived(long id, boolean archived) {
    locked(id).setArchived(archived);
    return revision(id, null);
  }

  private static StoredScenario locked(long id) {
    return StoredScenario.<StoredScenario>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> HttpProblem.notFound("scenario " + id));
  }

  private static ProblemException conflict(StoredScenario scenario) {
    String detail = "Someone saved revision %d first. Look at it, and make your change again.";
    return HttpProblem.of(412, "edit-conflict", detail.formatted(scenario.latestRevision()))
        .exception();
  }

  private Revision save(StoredScenario scenario, ScenarioFile file) {
    return save(scenario, file, Author.current());
  }

  private Revision save(StoredScenario scenario, ScenarioFile file, @Nullable String author) {
    scenario.persist();
    var revision = new Revision(scenario, file, author, clock.instant());
    revision.persist();
    // Cache it, as a page or a run will read it next. Ids are never reused, so a rollback is safe.
    contents.put(revision.id(), CompiledScenario.of(file.scenario()));
    return revision;
  }

  /** A scenario's revision; its latest if the number is null. */
  public Revision revision(long id, @Nullable Integer number) {
    PanacheQuery<Revision> query =
        number == null
            ? Revision.find(LATEST + "and s.id = ?1", id)
            : Revision.find(REVISIONS + "where s.id = ?1 and r.number = ?2", id, number);
    String wanted = (number == null ? "" : "revision " + number + " of ") + "scenario " + id;
    return query.firstResultOptional().orElseThrow(() -> HttpProblem.notFound(wanted));
  }

  public boolean exists(long id) {
    return StoredScenario.count("id", id) > 0;
  }

  /** What a revision holds. The revision must belong to an open session. */
  public CompiledScenario content(Revision revision) {
    return contents.get(revision.id(), id -> CompiledScenario.of(revision.content()));
  }

  /** Reads the scenarios that were saved last, so that their first pages need not. */
  @Transactional
  public void readAhead() {
    var watch = new Stopwatch();
    Revision.find(LATEST + "and not s.archived order by r.id desc")
        .page(0, READ_AHEAD)
        .<Revision>list()
        .stream()
        .takeWhile(revision -> watch.seconds() < READ_AHEAD_SECONDS)
        .forEach(this::content);
  }

  /** A scenario's revisions with numbers below this one, newest first. */
  public PanacheQuery<Revision> history(long id, long below) {
    int number = (int) Math.max(0, Math.min(below, Integer.MAX_VALUE));
    return Revision.find(
        REVISIONS + "where s.id = ?1 and r.number < ?2 order by r.number desc", id, number);
  }

  /** Each scenario's latest revision, the newest scenario first. */
  PanacheQuery<Revision> before(long id, boolean archived) {
    return Revision.find(
        LATEST + "and s.id < ?1 and s.archived = ?2 order by s.id desc", id, archived);
  }

  /** Each scenario's latest revision, those on one network together. */
  public PanacheQuery<Revision> byNetwork(boolean archived) {
    return Revision.find(LATEST + "and s.archived = ?1 order by n.id desc, s.id desc", archived);
  }
}
