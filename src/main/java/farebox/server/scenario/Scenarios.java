package farebox.server.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.index.IndexedScenario;
import farebox.format.scenario.ScenarioFile;
import farebox.server.web.Problem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Stores scenarios as immutable revisions, and finds them again. */
@ApplicationScoped
public class Scenarios {
  private static final int KEPT_IN_MEMORY = 8;
  private static final String REVISIONS =
      "from Revision r join fetch r.scenario s join fetch r.network n ";
  private static final String LATEST = REVISIONS + "where r.number = s.latestRevision ";

  /** A large scenario takes a second to read, and a revision never changes. */
  private final Cache<Long, IndexedScenario> contents =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();

  @Transactional
  public Revision create(ScenarioFile file) {
    return save(new StoredScenario(null), file);
  }

  /** The scenario made from this example, made now if there is none. */
  @Transactional
  public Revision open(Example example) {
    return Revision.find(LATEST + "and s.example = ?1 order by s.id", example.id())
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
    StoredScenario scenario =
        StoredScenario.<StoredScenario>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
            .orElseThrow(() -> Problem.notFound("scenario " + id));
    if (!editedFrom.test(scenario.latestRevision())) {
      String detail = "Someone saved revision %d first. Fetch it, and make your change again.";
      throw Problem.of(412, "edit-conflict", detail.formatted(scenario.latestRevision()))
          .exception();
    }
    return save(scenario, file);
  }

  private Revision save(StoredScenario scenario, ScenarioFile file) {
    scenario.persist();
    var revision = new Revision(scenario, file);
    revision.persist();
    // Its page or a run comes next. An id is never used twice, so a rollback does no harm.
    contents.put(revision.id(), IndexedScenario.of(file.scenario()));
    return revision;
  }

  /** A scenario's revision; its latest if the number is null. */
  public Revision revision(long id, @Nullable Integer number) {
    PanacheQuery<Revision> query =
        number == null
            ? Revision.find(LATEST + "and s.id = ?1", id)
            : Revision.find(REVISIONS + "where s.id = ?1 and r.number = ?2", id, number);
    String wanted = (number == null ? "" : "revision " + number + " of ") + "scenario " + id;
    return query.firstResultOptional().orElseThrow(() -> Problem.notFound(wanted));
  }

  /** What a revision holds. The revision must belong to an open session. */
  public IndexedScenario content(Revision revision) {
    return contents.get(revision.id(), id -> IndexedScenario.of(revision.content()));
  }

  PanacheQuery<Revision> history(long id) {
    return Revision.find(REVISIONS + "where s.id = ?1 order by r.number desc", id);
  }

  /** Each scenario's latest revision, the newest scenario first. */
  PanacheQuery<Revision> before(long id) {
    return Revision.find(LATEST + "and s.id < ?1 order by s.id desc", id);
  }

  /** Each scenario's latest revision, those on one network together. */
  PanacheQuery<Revision> byNetwork() {
    return Revision.find(LATEST + "order by n.id desc, s.id desc");
  }
}
