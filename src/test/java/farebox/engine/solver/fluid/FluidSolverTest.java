package farebox.engine.solver.fluid;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.RandomScenarios;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Coaches;
import farebox.engine.model.Pricing;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.sales.Inventory;
import farebox.engine.work.Progress;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FluidSolverTest {

  private static FluidSolution solve(CompiledScenario scenario) {
    return new FluidSolver(
            new FluidModel(scenario), new Inventory(scenario), CoachRange.free(scenario.supply()))
        .solve(Accuracy.FINE, Progress.NONE);
  }

  @Test
  void aFullLegIsPricedToSellItsSeats() {
    // 20 of 100 buy where exp(2 − 0.1 p) = 1/4; the bid price is the marginal revenue, p − 1 / (0.1
    // × 0.8).
    double price = 10 * (2 + Math.log(4));
    FluidSolution solution =
        solve(
            new Sketch()
                .bus("S", 20)
                .product("p", Pricing.Range.ANY, "S1")
                .segment(logit(0.1, option("p", 2)), 100)
                .indexed());

    assertThat(solution.bound()).isCloseTo(20 * price, within(1e-6));
    assertThat(solution.bidPrices()[0]).isCloseTo(price - 12.5, within(1e-4));
  }

  @Test
  void coachesRunUntilTheMarginalRevenueMeetsTheirCost() {
    // A seat costs 10. Then p = 10 + 1 / (0.1 (1 − x)) and x = 1 / (1 + exp(0.1 p − 3)) meet at p =
    // 30, x = 1/2.
    Sketch sketch =
        new Sketch()
            .train("T", 1, new Coaches(20, 9, 0, 0, 200, 0, 1))
            .product("p", Pricing.Range.ANY, "T1");
    FluidSolution solution = solve(sketch.segment(logit(0.1, option("p", 3)), 100).indexed());

    assertThat(solution.bound()).isCloseTo(50 * (30 - 10), within(1e-3));
    assertThat(solution.coaches().get(0).reserved()).isCloseTo(2.5, within(1e-4));
  }

  @Test
  void aToleranceThatLeavesALegUnsettledIsTightened() {
    CompiledScenario scenario = Fixtures.indexed("shinkansen-high");
    var careless = new Accuracy(0.02, 1, 0.5, 1e-11);

    FluidSolution solution =
        new FluidSolver(
                new FluidModel(scenario),
                new Inventory(scenario),
                CoachRange.free(scenario.supply()))
            .solve(careless, Progress.NONE);

    assertThat(solution.bound()).isCloseTo(solve(scenario).bound(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shinkansen-high", "shinkansen-low", "mixed-high", "bus-line"})
  void aReviewThatRemembersEarlierOnesFindsTheSameOptimum(String name) {
    CompiledScenario scenario = Fixtures.indexed(name);
    var model = new FluidModel(scenario);
    var resolver = new FluidResolver(model);
    List<CoachRange> coaches = CoachRange.free(scenario.supply());
    var sales = new Inventory(scenario);
    var random = new Random(1);
    FluidSolution reviewed = solve(scenario);
    double tolerance = 1e-4 * reviewed.bound();

    for (int review = 0; review < 20; review++) {
      sales.advanceTo(0.85 * sales.daysLeft());
      random
          .ints(scenario.supply().capacity(0) / 8, 0, scenario.supply().productCount())
          .filter(product -> sales.fits(product, 1))
          .forEach(product -> sales.book(product, 1));
      reviewed = resolver.solve(sales, coaches, reviewed);

      double afresh = new FluidSolver(model, sales, coaches).bound(Accuracy.COARSE, Progress.NONE);
      assertThat(reviewed.bound()).isCloseTo(afresh, within(tolerance));
    }
  }

  @Test
  void aConvexPenaltyLetsSomeStand() {
    // A seat costs 10 and the n-th standing passenger 2 n, so 5 of the 45 stand and 40 sit.
    Sketch sketch =
        new Sketch()
            .train("T", 1, new Coaches(20, 9, 0, 9, 200, 1, 2))
            .unreserved("u", fares(30), new Route.Ride(List.of("T1"), 1));
    FluidSolution solution =
        solve(sketch.segment(willingness("u", new double[] {30}, new double[] {1}), 45).indexed());

    assertThat(solution.bound()).isCloseTo(45 * 30 - 400 - 25, within(1e-3));
    assertThat(solution.coaches().get(0).unreserved()).isCloseTo(2, within(1e-4));
  }

  @Test
  void hugeUtilitiesDoNotOverflow() {
    // The margin R solves 0.01 R + log(0.01 R) = 499.
    Sketch sketch = new Sketch().bus("S", 999).product("p", Pricing.Range.ANY, "S1");
    double margin = solve(sketch.segment(logit(0.01, option("p", 500)), 1).indexed()).bound();

    assertThat(0.01 * margin + Math.log(0.01 * margin)).isCloseTo(499, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus-line", "two-legs", "toy"})
  void onFareLaddersItIsTheDynamicLinearProgram(String name) {
    CompiledScenario scenario = Fixtures.indexed(name);
    double program = Fixtures.bound(scenario, "ddlp").value();

    assertThat(solve(scenario).bound()).isBetween(program * (1 - 1e-7), program * (1 + 1e-4));
  }

  @Test
  void aScheduleOfTwoFaresSellsWhatTheOptimumDoes() {
    Sketch sketch =
        new Sketch()
            .bus("A", 25)
            .bus("B", 18)
            .product("a", fares(10, 20, 30), "A1")
            .product("b", fares(12, 22, 32), "B1")
            .segment(logit(0.1, option("a", 2), option("b", 1.8)), 100);
    CompiledScenario scenario = sketch.indexed();
    FluidSolution solution = solve(scenario);
    FluidSales sales =
        PriceSchedule.of(
                new PostedPrices(new FluidModel(scenario)), solution, new Inventory(scenario))
            .salesFrom(10);

    assertThat(sales.tickets(0)).isCloseTo(25, within(0.01));
    assertThat(sales.tickets(1)).isCloseTo(18, within(0.01));
    assertThat(sales.revenue()).isCloseTo(solution.bound(), withinPercentage(0.02));
  }

  @Test
  void itSettlesOnRandomScenariosInAnyCurrency() {
    for (long seed = 0; seed < 150; seed++) {
      Scenario scenario = RandomScenarios.draw(seed);
      double bound = solve(CompiledScenario.of(scenario)).bound();

      assertThat(solve(CompiledScenario.of(Fixtures.rescaled(scenario, 1e7))).bound() / 1e7)
          .as("seed %d", seed)
          .isCloseTo(bound, within(0.05));
    }
  }
}
