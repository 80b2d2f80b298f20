package farebox.server.departure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.engine.compiled.Supply;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.Seats;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps each departure's plan, and watches its sales against it. */
@ApplicationScoped
public class Plans {
  private static final long BYTES_IN_MEMORY = 64L << 20;

  /**
   * Sales that are reported in batches seem to slump after each, so slump solves are spaced out.
   */
  private static final double HORIZON_BETWEEN_SLUMPS = 0.05;

  private final Cache<Long, ActivePlan> plans =
      Caffeine.newBuilder()
          .maximumWeight(BYTES_IN_MEMORY)
          .<Long, ActivePlan>weigher((departure, plan) -> plan.weight())
          .build();
  private final Departures departures;
  private final Event<Stored> stored;

  Plans(Departures departures, Event<Stored> stored) {
    this.departures = departures;
    this.stored = stored;
  }

  record Stored(long departure, ActivePlan plan) {}

  /**
   * The departure's plan, or one newer than its row; empty until a solve has succeeded, and for a
   * line's departure.
   */
  public Optional<ActivePlan> of(Departure departure) {
    Long solved = departure.schedule().solved();
    if (solved == null || departure.lineId() != null) {
      return Optional.empty();
    }
    ActivePlan known = plans.getIfPresent(departure.id());
    if (known != null && known.solve() >= solved) {
      return Optional.of(known);
    }
    Optional<ActivePlan> read =
        QuarkusTransaction.joiningExisting()
            .call(
                () ->
                    StoredPlan.<StoredPlan>findByIdOptional(departure.id()).map(StoredPlan::plan));
    read.ifPresent(plan -> plans.put(departure.id(), plan));
    return read;
  }

  /** How a departure is expected to end: by its plan now, or as its line last published. */
  public Optional<LoadForecast> outlook(Departure departure, Instant now) {
    if (departure.lineId() == null) {
      return of(departure).map(plan -> loadForecast(departure, plan, now));
    }
    return QuarkusTransaction.joiningExisting()
        .call(
            () ->
                StoredOutlook.<StoredOutlook>findByIdOptional(departure.id())
                    .map(StoredOutlook::expected));
  }

  public LoadForecast loadForecast(Departure departure, ActivePlan plan, Instant now) {
    return LoadForecast.of(
        departures.scenario(plan.fullSolve().revision()),
        departure.sales().tickets(),
        departure.coaches(),
        plan.fullSolve().expectedSales(),
        departure.time().daysLeft(now));
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public void store(Departure departure, ActivePlan plan) {
    StoredPlan.getEntityManager().merge(new StoredPlan(departure.id(), plan));
    stored.fire(new Stored(departure.id(), plan));
  }

  /** Otherwise the next booking would parse the plan while it holds the departure's lock. */
  void remember(@Observes(during = TransactionPhase.AFTER_SUCCESS) Stored event) {
    plans.put(event.departure(), event.plan());
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public void store(Departure departure, LoadForecast expected) {
    StoredOutlook.getEntityManager().merge(new StoredOutlook(departure.id(), expected));
    countSeats(departure);
  }

  /** Brings a locked departure's attention up to date, after its tickets or seats have changed. */
  public void watch(Departure departure, Instant now) {
    Seats seats = countSeats(departure);
    if (departure.lineId() == null) {
      of(departure).ifPresent(plan -> watch(departure, plan, seats, now));
    } else if (!departure.time().isOver(now) && departure.schedule().solved() != null) {
      Supply supply = departures.scenario(departure.revisionId()).supply();
      outlook(departure, now)
          .ifPresent(
              expected ->
                  noteSurge(
                      departure, expected.surging(supply, seats), departure.performance().pace()));
    }
  }

  /**
   * Compares a locked departure's sales with its plan, and asks for a solve if they differ widely.
   */
  public void watch(Departure departure, ActivePlan plan, Seats seats, Instant now) {
    ActivePlan.FullSolve fullSolve = plan.fullSolve();
    double daysLeft = departure.time().daysLeft(now);
    double limit = departure.rules().deviationLimit();
    int[] surging = new int[0];
    // While solves fail, only their retries start new ones.
    if (limit > 0 && daysLeft > 0 && departure.schedule().failure() == null) {
      surging = fullSolve.expectedSales().surging(seats, daysLeft, limit);
      double horizon = departures.scenario(fullSolve.revision()).horizon().length();
      double slump =
          Math.min(
              fullSolve.expectedSales().slumpAt(seats.total(), limit),
              fullSolve.input().daysLeft() - HORIZON_BETWEEN_SLUMPS * horizon);
      departure.schedule().expectSlump(departure.time().when(slump));
    }
    noteSurge(
        departure,
        surging,
        fullSolve.curve().pace(seats.total(), daysLeft, fullSolve.expectedSales().spread()));
    refreshIfUsedUp(departure, plan, seats, now);
  }

  private Seats countSeats(Departure departure) {
    Seats seats = departure.seats(departures.scenario(departure.revisionId()));
    departure.setPerformance(departure.performance().withSeats(seats));
    return seats;
  }

  /** Asks for one solve however long the surge lasts, since the solve forgets it. */
  private void noteSurge(Departure departure, int[] surging, double pace) {
    int[] before = departure.performance().surging();
    departure.setPerformance(
        departure
            .performance()
            .withPace(
                IntStream.concat(Arrays.stream(before), Arrays.stream(surging))
                    .distinct()
                    .toArray(),
                pace));
    if (surging.length > 0 && before.length == 0) {
      departures.requestSolve(departure, SolveCause.SURGE);
    }
  }

  /** Prices that were stored without a table do not follow the seats, so any sale uses them up. */
  private void refreshIfUsedUp(Departure departure, ActivePlan plan, Seats seats, Instant now) {
    ActivePlan.TableSource source = plan.source();
    if ((source == null
            || source.life().isOver(departure.sales().entries() - source.entries(), seats))
        && departure.schedule().failure() == null
        && !departure.isSolving(now)
        && !departure.time().isOver(now)) {
      departure.schedule().expectRefresh(now);
      departures.enqueue(departure, Priority.MEDIUM);
    }
  }
}
