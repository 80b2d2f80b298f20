package farebox.server.departure.solve;

import farebox.engine.live.PriceTable;
import farebox.server.departure.Departure;
import farebox.server.departure.SolveCause;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import farebox.server.scenario.Revision;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.vertx.core.json.Json;
import jakarta.persistence.Basic;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.LazyGroup;
import org.jspecify.annotations.Nullable;

/** One solve of a departure: when, why, and what came of it. */
@Entity
@Table(name = "departure_solve")
public class Solve extends JobRecord {

  long departureId;

  @ManyToOne(optional = false)
  Revision revision;

  @Enumerated(EnumType.STRING)
  SolveCause cause;

  long seatsSold;
  double level;
  @Embedded SolveChanges.Tally tally;

  @Basic(fetch = FetchType.LAZY)
  private String changes;

  /** Its price table, which {@link PriceTables} reads. */
  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("controls")
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] controls;

  @Nullable Long publicationId;
  @Nullable Instant publishedAt;

  protected Solve() {}

  Solve(Departure departure, SolveCause cause, double level, Instant now) {
    super(JobStatus.RUNNING, departure.schedule().wantedBy(), now);
    this.cause = cause;
    this.level = level;
    departureId = departure.id();
    revision = getEntityManager().getReference(Revision.class, departure.revisionId());
    seatsSold = departure.sales().seats();
    tally = SolveChanges.NONE.tally();
    changes = Json.encode(SolveChanges.NONE);
  }

  /** A departure's solves with ids below this one, newest first. */
  public static PanacheQuery<Solve> before(long departure, long id) {
    return find("departureId = ?1 and id < ?2 order by id desc", departure, id);
  }

  /**
   * A stand-alone departure may have a hundred large tables in its life, so only the last two are
   * kept: a request that began a moment ago may still ask for the older.
   */
  static void dropTablesBefore(long departure, long id) {
    update(
        "controls = null where departureId = ?1 and id < ?2 and controls is not null",
        departure,
        id);
  }

  void succeed(PriceTable table, SolveChanges found, double solvedLevel, Instant now) {
    controls = table.toBytes();
    level = solvedLevel;
    tally = found.tally();
    changes = Json.encode(found);
    succeed(now);
  }

  public SolveChanges changes() {
    return Json.decodeValue(changes, SolveChanges.class);
  }
}
