package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.PolicyChoice;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;

/** A policy that is solved from a state and read there, as the server's first solve does it. */
record Solved(
    CompiledScenario scenario, SolveInput state, ExpectedSales expected, PlanReading reading) {

  static Solved from(CompiledScenario scenario, String policy, SolveInput state) {
    LivePlan plan =
        LivePlan.solve(scenario, PolicyChoice.of(policy), state, Workers.SERIAL, Progress.NONE);
    ExpectedSales expected = plan.expectedSales(state, OfferRules.none(scenario));
    return new Solved(scenario, state, expected, plan.read(state, expected, state.level()));
  }

  /** The table's prices at a time, after so many more tickets of one product. */
  PolicyPrices after(double daysLeft, int product, int tickets) {
    var seats = new Seats(scenario.supply(), state.tickets(), state.coaches());
    seats.book(product, tickets);
    return PolicyPrices.of(reading.table().controlsAt(daysLeft), seats);
  }

  PolicyPrices now() {
    return after(state.daysLeft(), 0, 0);
  }
}
