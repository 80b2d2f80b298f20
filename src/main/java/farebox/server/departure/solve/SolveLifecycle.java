package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.PlanReading;
import farebox.engine.live.PolicyPrices;
import farebox.engine.live.SolveInput;
import farebox.engine.sales.Formation;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import farebox.server.departure.SolveCause;
import farebox.server.departure.offer.LiveOffers;
import farebox.server.departure.offer.PriceTables;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Starts and ends a departure's solves, each step under its lock. The lock is not held in between,
 * so bookings go on. Only the solve that started last may end, so a task that was presumed dead
 * does no harm if it goes on.
 */
@ApplicationScoped
@Transactional
class SolveLifecycle {
  /** After so many failures in a row, an interrupted solve waits for its retry like any other. */
  private static final int PROMPT_RESTARTS = 3;

  private final Departures departures;
  private final Plans plans;
  private final Publisher publisher;
  private final PriceTables tables;
  private final Clock clock;

  SolveLifecycle(
      Departures departures, Plans plans, Publisher publisher, PriceTables tables, Clock clock) {
    this.tables = tables;
    this.publisher = publisher;
    this.departures = departures;
    this.plans = plans;
    this.clock = clock;
  }

  /** What a solve gave, before the analyst's rules. */
  record Result(
      ActivePlan.FullSolve fullSolve,
      SolveInput basis,
      PlanReading reading,
      LoadForecast loadForecast) {}

  /** Starts the solve that is due, if one is. */
  Optional<StartedSolve> start(long id) {
    Departure departure = departures.lockedIfThere(id).orElse(null);
    if (departure == null || departure.lineId() != null) {
      return Optional.empty();
    }
    Instant now = clock.instant();
    if (departure.schedule().running() != null) {
      fail(departure, "Its process stopped before it ended.");
      if (departure.schedule().failures() <= PROMPT_RESTARTS) {
        departures.requestSolve(departure, SolveCause.RETRY);
      }
    }
    if (departure.time().isOver(now)) {
      departure.schedule().close();
    }
    return departure.schedule().due(now).map(cause -> start(departure, cause, now));
  }

  private StartedSolve start(Departure departure, SolveCause cause, Instant now) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    ActivePlan previous = plans.of(departure).orElse(null);
    double daysLeft = Math.min(scenario.horizon().length(), departure.time().daysLeft(now));
    SolveInput input = StartedSolve.input(departure, scenario, cause, previous, daysLeft);
    var solve = new Solve(departure, cause, input.level(), now);
    solve.persist();
    departure.startSolve(solve.id(), now);
    return new StartedSolve(solve.id(), cause, departure, scenario, previous, input);
  }

  /** Puts a result on sale, if it is still wanted. */
  void succeed(StartedSolve work, Result result) {
    stillSolving(work).ifPresent(departure -> succeed(departure, work, result));
  }

  private void succeed(Departure departure, StartedSolve work, Result result) {
    Instant now = clock.instant();
    CompiledScenario scenario = work.scenario();
    PlanReading reading = result.reading();
    // Coaches that the analyst has changed meanwhile are left to the solve that this asked for.
    if (departure.coaches().equals(work.input().coaches())) {
      List<Formation> settled = departure.seats(scenario).seating(reading.settledCoaches());
      departure.setCoaches(departure.coaches().completedBy(scenario.supply(), settled));
    }
    // This ends a surge, whose markup must not be among the prices that are published next.
    publisher.publish(departure, work.solve(), result.loadForecast());
    PolicyPrices prices = tables.prices(departure, reading.table(), now);
    var shown =
        new ActivePlan.Prices(
            prices.prices(),
            LiveOffers.publish(departure, scenario, prices),
            result.loadForecast().coaches());
    ActivePlan previous = work.previous();
    Solve solve = Solve.findById(work.solve());
    solve.succeed(
        reading.table(),
        SolveChanges.between(scenario, previous == null ? null : previous.prices(), shown),
        work.input().level(),
        now);
    long entries = work.departure().sales().entries();
    var source =
        new ActivePlan.TableSource(result.basis(), reading.state(), entries, reading.life());
    var plan = new ActivePlan(work.solve(), result.fullSolve(), List.of(), shown, source);
    plans.store(departure, plan);
    if (previous != null) {
      Solve.dropTablesBefore(departure.id(), previous.solve());
    }
    departure.schedule().expectCheckpoint(departure.time().when(reading.nextCheckpoint()));
    departure.schedule().expectRefresh(departure.time().when(reading.expires()));
    plans.watch(departure, plan, departure.seats(scenario), now);
  }

  /** Leaves no record of a solve that a clean stop has cut short, and makes it due again. */
  void handBack(StartedSolve work) {
    stillSolving(work)
        .ifPresent(
            departure -> {
              Solve solve = Solve.findById(work.solve());
              departure.schedule().undoStart(work.cause(), solve.createdBy(), solve.createdAt());
              solve.delete();
            });
  }

  void fail(StartedSolve work, String reason) {
    stillSolving(work).ifPresent(departure -> fail(departure, reason));
  }

  private void fail(Departure departure, String reason) {
    Solve.<Solve>findById(departure.schedule().running()).fail(reason, clock.instant());
    departure.failSolve(reason, clock.instant());
  }

  private Optional<Departure> stillSolving(StartedSolve work) {
    return departures
        .lockedIfThere(work.departure().id())
        .filter(departure -> Objects.equals(departure.schedule().running(), work.solve()));
  }
}
