package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Scenario;
import farebox.engine.pricing.PublishedPrices;
import farebox.engine.sales.Inventory;
import farebox.engine.simulation.Conditions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state of a departure that a plan is solved or read from. Two are equal if their contents are,
 * so that they can share a plan.
 *
 * @param tickets by product
 * @param level the factor by which the scenario's demand is scaled
 * @param published by product, the floors that {@link PublishedPrices} set; null or empty where
 *     there are none
 * @param levelSpread how unsure the level still is, where a policy has learnt it; otherwise null
 */
public record SolveInput(
    double daysLeft,
    int[] tickets,
    double level,
    FixedCoaches coaches,
    double @Nullable [] published,
    @Nullable Double levelSpread) {
  public SolveInput(
      double daysLeft,
      int[] tickets,
      double level,
      FixedCoaches coaches,
      double @Nullable [] published) {
    this(daysLeft, tickets, level, coaches, published, null);
  }

  /** The moment when sales open, with nothing sold, fixed or published. */
  public static SolveInput opening(CompiledScenario scenario) {
    return new SolveInput(
        scenario.horizon().length(),
        new int[scenario.supply().productCount()],
        1,
        FixedCoaches.NONE,
        null);
  }

  SolveInput at(double otherDaysLeft) {
    return new SolveInput(otherDaysLeft, tickets, level, coaches, published, levelSpread);
  }

  SolveInput withLevel(double mean, double spread) {
    return new SolveInput(daysLeft, tickets, mean, coaches, published, spread);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SolveInput input && Arrays.deepEquals(contents(), input.contents());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(contents());
  }

  private @Nullable Object[] contents() {
    return new @Nullable Object[] {
      daysLeft, tickets, level, coaches, hasFloors() ? published : null, levelSpread
    };
  }

  private boolean hasFloors() {
    return published != null && Arrays.stream(published).anyMatch(floor -> floor != 0);
  }

  /** The scenario as the policy is to see it. */
  CompiledScenario applyTo(CompiledScenario scenario) {
    Scenario source = scenario.source();
    CompiledScenario learnt =
        levelSpread == null
            ? scenario
            : CompiledScenario.of(
                source.withForecast(source.forecast().withLevelSpread(levelSpread)));
    return coaches.applyTo(new Conditions(level, 0, 0, false, null, null).scale(learnt));
  }

  /** The same within the published prices. */
  CompiledScenario restrict(CompiledScenario scenario) {
    return published == null || !hasFloors()
        ? applyTo(scenario)
        : applyTo(CompiledScenario.of(new PublishedPrices(published).restrict(scenario)));
  }

  Inventory inventory(CompiledScenario scenario) {
    var inventory = new Inventory(scenario);
    inventory.advanceTo(daysLeft);
    for (int product = 0; product < tickets.length; product++) {
      inventory.book(product, tickets[product]);
    }
    for (int product = 0; published != null && product < published.length; product++) {
      inventory.published().publish(product, published[product]);
    }
    return inventory;
  }
}
