package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Inventory;
import farebox.engine.simulation.Conditions;

/**
 * What a plan is solved from. With the scenario and the policy it settles the plan, so storing it
 * stands in for storing the plan.
 *
 * @param tickets by product
 * @param level customers come this many times as often as the scenario says
 */
public record SolveInput(double daysLeft, int[] tickets, double level, FixedCoaches coaches) {

  /** The scenario as the policy is to see it. */
  CompiledScenario applyTo(CompiledScenario scenario) {
    return coaches.applyTo(new Conditions(level, 0, 0, false, null, null).scale(scenario));
  }

  Inventory inventory(CompiledScenario scenario) {
    var inventory = new Inventory(scenario);
    inventory.advanceTo(daysLeft);
    for (int product = 0; product < tickets.length; product++) {
      inventory.book(product, tickets[product]);
    }
    return inventory;
  }
}
