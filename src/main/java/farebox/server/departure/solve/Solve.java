package farebox.server.departure.solve;

import farebox.server.departure.Departure;
import farebox.server.departure.SolveCause;
import farebox.server.departure.StoredJson;
import farebox.server.job.JobStatus;
import farebox.server.scenario.Revision;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Basic;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One solve of a departure: when, why, and what came of it. */
@Entity
@Table(name = "departure_solve")
public class Solve extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long departureId;

  @ManyToOne(optional = false)
  private Revision revision;

  @Enumerated(EnumType.STRING)
  private SolveCause cause;

  private @Nullable String requestedBy;
  private long seatsSold;
  private double level;
  private Instant startedAt;
  private @Nullable Instant finishedAt;
  private @Nullable String failure;
  @Embedded private SolveChanges.Tally tally;

  @Basic(fetch = FetchType.LAZY)
  private String changes;

  protected Solve() {}

  Solve(Departure departure, SolveCause cause, double level, Instant now) {
    this.cause = cause;
    this.level = level;
    departureId = departure.id();
    revision = departure.revision();
    requestedBy = departure.schedule().wantedBy();
    seatsSold = departure.sales().seats();
    startedAt = now;
    tally = SolveChanges.NONE.tally();
    changes = StoredJson.write(SolveChanges.NONE);
  }

  /**
   * A solve as REST and pages give it.
   *
   * @param status running, done or failed
   * @param level customers were expected this many times as often as forecast
   */
  public record SolveSummary(
      long id,
      SolveCause cause,
      JobStatus status,
      @Nullable String failure,
      Instant startedAt,
      @Nullable Instant finishedAt,
      @Nullable String requestedBy,
      long scenario,
      int revision,
      long seatsSold,
      double level,
      SolveChanges.Tally changed) {}

  /** A departure's solves with ids below this one, newest first. */
  public static PanacheQuery<Solve> before(long departure, long id) {
    return find("departureId = ?1 and id < ?2 order by id desc", departure, id);
  }

  public static Solve of(long departure, long id) {
    return find("departureId = ?1 and id = ?2", departure, id)
        .<Solve>firstResultOptional()
        .orElseThrow(() -> HttpProblem.notFound("solve " + id + " of departure " + departure));
  }

  void succeed(SolveChanges found, Instant now) {
    tally = found.tally();
    changes = StoredJson.write(found);
    finishedAt = now;
  }

  void fail(String reason, Instant now) {
    failure = reason;
    finishedAt = now;
  }

  long id() {
    return id;
  }

  public SolveChanges changes() {
    return StoredJson.read(changes, SolveChanges.class);
  }

  public SolveSummary summary() {
    JobStatus ended = failure == null ? JobStatus.DONE : JobStatus.FAILED;
    return new SolveSummary(
        id,
        cause,
        finishedAt == null ? JobStatus.RUNNING : ended,
        failure,
        startedAt,
        finishedAt,
        requestedBy,
        revision.scenario().id(),
        revision.number(),
        seatsSold,
        level,
        tally);
  }
}
