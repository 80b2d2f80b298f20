package farebox.engine.solver.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ladder;
import farebox.engine.compiled.Supply;
import farebox.engine.policy.ladder.RandomLines;
import farebox.engine.sales.Inventory;
import farebox.engine.solver.lp.LinearProgram;
import farebox.engine.solver.lp.LinearSolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllocationTest {

  private static final double CLOSE = 1e-6;

  /** Theorems 1 and 2 of Barz et al., against the choice-based programs written out in full. */
  @Property(tries = 60, seed = "4")
  void theChoiceBasedProgramsHaveTheSameValues(@ForAll long seed) {
    CompiledScenario scenario = CompiledScenario.of(RandomLines.awkward(seed));
    var ladders = new Ladders(scenario);
    var sales = new Inventory(scenario);

    assertThat(ladders.solveStatic(sales).objective())
        .isCloseTo(
            choiceBased(ladders, ladder -> List.of(ladder.demandLeft(sales.daysLeft())))
                .objective(),
            within(CLOSE));
    assertThat(ladders.solveDynamic(sales).objective())
        .isCloseTo(choiceBased(ladders, AllocationTest::byPeriod).objective(), within(CLOSE));
  }

  @Test
  void theChoiceBasedProgramHasTheSameBidPrices() {
    CompiledScenario scenario = Fixtures.indexed("two-legs");
    var ladders = new Ladders(scenario);
    Allocation allocation = ladders.solveDynamic(new Inventory(scenario));

    assertThat(choiceBased(ladders, AllocationTest::byPeriod).duals())
        .startsWith(new double[] {allocation.bidPrice(0), allocation.bidPrice(1)}, within(CLOSE));
  }

  private static List<double[]> byPeriod(Ladder ladder) {
    return IntStream.range(0, ladder.frontiers().size()).mapToObj(ladder::demandIn).toList();
  }

  /**
   * Chooses the share of each stretch of time for which each fare, efficient or not, is offered.
   */
  private static LinearSolution choiceBased(
      Ladders ladders, Function<Ladder, List<double[]>> stretches) {
    Supply supply = ladders.scenario().supply();
    var program = new LinearProgram();
    IntStream.range(0, supply.resourceCount()).map(supply::capacity).forEach(program::addRow);
    for (int product = 0; product < supply.productCount(); product++) {
      int[] legs = supply.resourcesOf(product);
      double[] fares = ladders.of(product).fares();
      for (double[] demand : stretches.apply(ladders.of(product))) {
        int[] rows = Arrays.copyOf(legs, legs.length + 1);
        rows[legs.length] = program.addRow(1);
        for (int at = 0; at < fares.length; at++) {
          double[] uses = new double[rows.length];
          Arrays.fill(uses, demand[at]);
          uses[legs.length] = 1;
          program.addColumn(demand[at] * fares[at], LinearProgram.UNLIMITED, rows, uses);
        }
      }
    }
    return program.solve();
  }

  @Property(tries = 60, seed = "5")
  void theSeatsByFarePaidEarnTheObjectiveAndAreTheSameSeats(@ForAll long seed) {
    CompiledScenario scenario = CompiledScenario.of(RandomLines.awkward(seed));
    var ladders = new Ladders(scenario);
    var sales = new Inventory(scenario);
    sales.advanceTo(5);
    Allocation allocation = ladders.solveDynamic(sales);

    double revenue = 0;
    for (int product = 0; product < scenario.supply().productCount(); product++) {
      double[] fares = ladders.of(product).fares();
      double[] paid = new double[fares.length];
      double[] willing = new double[fares.length];
      allocation.addSeats(product, Allocation.Count.BY_FARE_PAID, paid);
      allocation.addSeats(product, Allocation.Count.BY_WILLINGNESS, willing);
      assertThat(Arrays.stream(paid).sum()).isCloseTo(Arrays.stream(willing).sum(), within(CLOSE));
      revenue += IntStream.range(0, fares.length).mapToDouble(at -> paid[at] * fares[at]).sum();
    }
    assertThat(revenue).isCloseTo(allocation.objective(), within(CLOSE));
  }

  @Property(tries = 60, seed = "6")
  void aBidPriceLiesBetweenTheValuesOfOneSeatMoreAndOneFewer(@ForAll long seed) {
    CompiledScenario scenario = CompiledScenario.of(RandomLines.awkward(seed));
    var ladders = new Ladders(scenario);
    int[] seats = ladders.seatsLeft(new Inventory(scenario));
    List<Function<int[], Allocation>> programs =
        List.of(
            left -> ladders.solveStatic(6, left),
            left -> ladders.solveDynamic(new double[] {1, 1, 1}, left));

    for (Function<int[], Allocation> program : programs) {
      Allocation now = program.apply(seats);
      for (int leg = 0; leg < seats.length; leg++) {
        double more = program.apply(changed(seats, leg, 1)).objective() - now.objective();
        double fewer =
            seats[leg] == 0
                ? Double.MAX_VALUE
                : now.objective() - program.apply(changed(seats, leg, -1)).objective();
        assertThat(now.bidPrice(leg)).isBetween(more - CLOSE, fewer + CLOSE);
      }
    }
  }

  private static int[] changed(int[] seats, int leg, int by) {
    int[] changed = seats.clone();
    changed[leg] += by;
    return changed;
  }

  @Test
  void periodsWithTheSameMarginalFaresShareTheirColumns() {
    assertThat(new Ladders(Fixtures.indexed("toy")).stepsByPeriod(0).marginalFares())
        .containsExactly(new double[] {30, 50, 80, 320}, within(CLOSE));
  }
}
