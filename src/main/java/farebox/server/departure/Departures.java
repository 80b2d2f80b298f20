package farebox.server.departure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.controls.ClosingTimes;
import farebox.engine.live.OfferRules;
import farebox.engine.model.Network;
import farebox.engine.policy.Policy;
import farebox.server.account.Author;
import farebox.server.job.TaskQueues;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Makes departures, finds and locks them, and asks for their solves. */
@ApplicationScoped
public class Departures {
  /** The task's id is the departure's, so the queue holds at most one for each. */
  public static final String SOLVE_TASK = "solve-departure";

  private static final int RANKS = 9;
  private static final int SCENARIOS_IN_MEMORY = 200;
  private static final String DEPARTURES =
      "from Departure d join fetch d.revision r join fetch r.scenario join fetch r.network ";

  /** Every revision on sale is needed all the time, which is more than {@link Scenarios} keeps. */
  private final Cache<Long, CompiledScenario> contents =
      Caffeine.newBuilder().maximumSize(SCENARIOS_IN_MEMORY).softValues().build();

  private final Cache<Long, ClosingTimes> closingTimes =
      Caffeine.newBuilder().maximumSize(SCENARIOS_IN_MEMORY).build();

  private final Scenarios scenarios;
  private final TaskQueues tasks;
  private final DepartureLocks locks;
  private final Clock clock;

  Departures(Scenarios scenarios, TaskQueues tasks, DepartureLocks locks, Clock clock) {
    this.scenarios = scenarios;
    this.tasks = tasks;
    this.locks = locks;
    this.clock = clock;
  }

  /**
   * Stores departures and the tasks of their first solves, in one transaction.
   *
   * @throws InvalidInputException if the policy does not apply
   */
  @Transactional
  public List<Departure> create(DepartureRequest asked) {
    Revision revision = scenarios.revision(asked.scenario(), asked.revision());
    CompiledScenario scenario = scenarios.content(revision);
    Policy policy =
        Catalogue.requirePolicy(asked.policy().id(), asked.policy().settings(), scenario, "policy");
    List<Departure> made = new ArrayList<>();
    for (Instant time : asked.times()) {
      var departure =
          Departure.standAlone(revision, asked, time, Author.current(), clock.instant());
      if (OfferRules.pricesOnlyRise(scenario, policy)) {
        departure.publish(new double[scenario.supply().productCount()]);
      }
      departure.persist();
      requestSolve(departure, SolveCause.FIRST);
      made.add(departure);
      if (asked.times().size() > 1) {
        departure.joinSeries(made.get(0));
      }
    }
    return made;
  }

  /** Refuses a change that a line makes for all its departures. */
  public static void requireStandAlone(Departure departure) {
    if (departure.lineId() != null) {
      throw HttpProblem.of(
              409,
              "belongs-to-line",
              "Departure %d is a date of line %d. Make this change on the line, at /api/v1/lines/%d."
                  .formatted(departure.id(), departure.lineId(), departure.lineId()))
          .exception();
    }
  }

  /** With its revision, for showing. */
  @Transactional
  public Departure find(long id) {
    return Departure.find(DEPARTURES + "where d.id = ?1", id)
        .<Departure>firstResultOptional()
        .orElseThrow(() -> missing(id));
  }

  /** Its own row alone. One statement needs no transaction, and every offer starts with it. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Departure row(long id) {
    return Departure.<Departure>findByIdOptional(id).orElseThrow(() -> missing(id));
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public Departure locked(long id) {
    return locks.lock(id).orElseThrow(() -> missing(id));
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public Optional<Departure> lockedIfThere(long id) {
    return locks.lock(id);
  }

  private static ProblemException missing(long id) {
    return HttpProblem.notFound("departure " + id);
  }

  public CompiledScenario scenario(long revisionId) {
    CompiledScenario known = contents.getIfPresent(revisionId);
    if (known == null) {
      known =
          QuarkusTransaction.joiningExisting()
              .call(() -> scenarios.content(Revision.findById(revisionId)));
      contents.put(revisionId, known);
    }
    return known;
  }

  /** Which products have gone off sale. Those of a stand-alone departure all go when it departs. */
  public IntPredicate hasLeft(Departure departure, Instant now) {
    LocalDate date = departure.travelDate();
    if (date == null) {
      return product -> departure.time().isOver(now);
    }
    Network network = scenario(departure.revisionId()).source().network();
    return closingTimes
        .get(departure.revisionId(), id -> new ClosingTimes(network))
        .closedAt(now, date, departure.rules().timeZone());
  }

  @Transactional
  public void requestSolve(long id) {
    requestSolve(lockedOnSale(id), SolveCause.REQUEST);
  }

  /** As {@link #locked}, but refuses one that has left. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Departure lockedOnSale(long id) {
    Departure departure = locked(id);
    if (departure.time().isOver(clock.instant())) {
      throw HttpProblem.of(409, "departed", "Departure %d has left.".formatted(id)).exception();
    }
    return departure;
  }

  /**
   * Asks for a solve of a locked departure, ahead of those that are due by the clock. A line finds
   * the requests of its own departures.
   */
  public void requestSolve(Departure departure, SolveCause cause) {
    departure.schedule().request(cause, cause == SolveCause.SURGE ? null : Author.current());
    if (departure.lineId() == null) {
      enqueue(departure, Priority.HIGH);
    }
  }

  /**
   * Queues a locked departure's task, unless it is queued or running. Within a priority, one that
   * surges goes first, and the others fall back a rank each time that their days left double.
   */
  public void enqueue(Departure departure, int priority) {
    long days = (long) departure.time().daysLeft(clock.instant());
    int doublings = Long.SIZE - Long.numberOfLeadingZeros(days);
    int rank =
        departure.performance().surging().length > 0 ? RANKS : Math.max(0, RANKS - 1 - doublings);
    tasks.enqueue(SOLVE_TASK, departure.id(), priority + rank);
  }

  /**
   * The stand-alone ones still to leave, the most pressing first; or those that have left, the last
   * first.
   */
  public PanacheQuery<Departure> overview(boolean departed) {
    return Departure.find(
        DEPARTURES
            + (departed
                ? "where d.lineId is null and d.departsAt <= ?1 order by d.departsAt desc, d.id"
                : "where d.lineId is null and d.departsAt > ?1 order by d.urgency desc, d.departsAt, d.id"),
        clock.instant());
  }

  public long needingAttention() {
    return Departure.count("lineId is null and departsAt > ?1 and urgency > 0", clock.instant());
  }

  PanacheQuery<Departure> before(long id) {
    return Departure.find(DEPARTURES + "where d.id < ?1 order by d.id desc", id);
  }
}
