package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.Basis;
import farebox.engine.live.Prospect;
import farebox.engine.sales.Formation;
import farebox.server.clock.Timekeeper;
import farebox.server.departure.Cause;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.PlanInForce;
import farebox.server.departure.Plans;
import farebox.server.departure.offer.LiveOffers;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Starts and ends a departure's solves, each step under its lock. The lock is not held in between,
 * so bookings go on. Only the solve that started last may end, which makes a job that was given up
 * for dead harmless.
 */
@ApplicationScoped
@Transactional
class SolveLifecycle {
  /** After so many failures in a row, an interrupted solve waits for its retry like any other. */
  private static final int PROMPT_RESTARTS = 3;

  private final Departures departures;
  private final Plans plans;
  private final Timekeeper clock;

  SolveLifecycle(Departures departures, Plans plans, Timekeeper clock) {
    this.departures = departures;
    this.plans = plans;
    this.clock = clock;
  }

  /** What a solve or review gave, before the analyst's rules. */
  record Result(
      PlanInForce.Footing footing,
      List<PlanInForce.Review> reviews,
      double[] controls,
      List<Formation> settledCoaches,
      double nextCheckpoint,
      Prospect prospect) {}

  /** Starts the solve that is due, if one is. */
  Optional<Assignment> start(long id) {
    Departure departure = departures.lockedIfThere(id).orElse(null);
    if (departure == null) {
      return Optional.empty();
    }
    Instant now = clock.now();
    if (departure.agenda().running() != null) {
      fail(departure, "Its process stopped before it ended.");
      if (departure.agenda().failures() <= PROMPT_RESTARTS) {
        departures.want(departure, Cause.RETRY);
      }
    }
    if (departure.countdown().isOver(now)) {
      departure.leave();
    }
    return departure.agenda().due(now).map(cause -> start(departure, cause, now));
  }

  private Assignment start(Departure departure, Cause cause, Instant now) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    PlanInForce previous = plans.of(departure).orElse(null);
    double daysLeft = Math.min(scenario.horizon().length(), departure.countdown().daysLeft(now));
    Basis basis = Assignment.basis(departure, cause, previous, daysLeft);
    var solve = new Solve(departure, cause, basis.level(), now);
    solve.persist();
    departure.startSolve(solve.id(), now);
    return new Assignment(solve.id(), cause, departure, scenario, previous, basis);
  }

  /** Puts a result on sale, and says whether it was still wanted. */
  boolean succeed(Assignment work, Result result) {
    Departure departure = stillSolving(work).orElse(null);
    if (departure == null) {
      return false;
    }
    Instant now = clock.now();
    CompiledScenario scenario = work.scenario();
    // Coaches that the analyst has changed meanwhile are left to the solve that this asked for.
    if (departure.coaches().equals(work.basis().coaches())) {
      List<Formation> settled = departure.seats(scenario).seating(result.settledCoaches());
      departure.fix(departure.coaches().completedBy(scenario.supply(), settled));
    }
    departure.solved(result.prospect(), result.nextCheckpoint());
    var shown =
        new PlanInForce.Shown(
            result.controls(),
            LiveOffers.publish(departure, scenario, result.controls()),
            result.prospect().coaches());
    var plan = new PlanInForce(work.solve(), result.footing(), result.reviews(), shown);
    plans.store(departure, plan);
    plans.watch(departure, plan, departure.seats(scenario), now);
    PlanInForce previous = work.previous();
    Solve.<Solve>findById(work.solve())
        .succeed(Changes.between(scenario, previous == null ? null : previous.shown(), shown), now);
    return true;
  }

  void fail(Assignment work, String reason) {
    stillSolving(work).ifPresent(departure -> fail(departure, reason));
  }

  private void fail(Departure departure, String reason) {
    Solve.<Solve>findById(departure.agenda().running()).fail(reason, clock.now());
    departure.failSolve(reason, clock.now());
  }

  private Optional<Departure> stillSolving(Assignment work) {
    return departures
        .lockedIfThere(work.departure().id())
        .filter(departure -> Objects.equals(departure.agenda().running(), work.solve()));
  }
}
