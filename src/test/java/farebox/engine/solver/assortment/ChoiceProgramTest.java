package farebox.engine.solver.assortment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.Inventory;
import farebox.engine.solver.lp.LinearProgram;
import farebox.engine.work.Progress;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChoiceProgramTest {

  @Test
  void columnGenerationEqualsFullEnumeration() {
    for (long seed = 0; seed < 20; seed++) {
      CompiledScenario scenario =
          (seed % 2 == 0 ? RandomNetworks.tiny(seed) : RandomNetworks.parallel(seed, 5, 3))
              .indexed();
      assertThat(value(scenario)).isCloseTo(enumerated(scenario), within(1e-4));
    }
  }

  @Test
  void onFareLaddersItIsTheDynamicLinearProgram() {
    CompiledScenario scenario = Fixtures.indexed("two-legs");
    assertThat(value(scenario))
        .isCloseTo(Fixtures.bound(scenario, "ddlp").value(), withinPercentage(1e-4));
  }

  private static double value(CompiledScenario scenario) {
    return ChoiceProgram.solve(new FareMarkets(scenario), new Inventory(scenario), Progress.NONE)
        .value();
  }

  /** A column for every price list in every period. */
  private static double enumerated(CompiledScenario scenario) {
    Supply supply = scenario.supply();
    var program = new LinearProgram();
    int legs = supply.resourceCount();
    IntStream.range(0, legs).forEach(leg -> program.addRow(supply.capacity(leg)));
    for (int period = 0; period < scenario.horizon().periodCount(); period++) {
      int time = program.addRow(1);
      for (double[] prices : PriceVectors.all(scenario)) {
        double[] sales = PriceVectors.sales(scenario, period, prices);
        double[] uses = new double[time + 1];
        double revenue = 0;
        for (int product = 0; product < prices.length; product++) {
          revenue += sales[product] > 0 ? sales[product] * prices[product] : 0;
          addTo(uses, supply.resourcesOf(product), sales[product]);
        }
        uses[time] = 1;
        int[] rows = IntStream.rangeClosed(0, time).filter(row -> uses[row] > 0).toArray();
        program.addColumn(
            revenue, 1, rows, IntStream.of(rows).mapToDouble(row -> uses[row]).toArray());
      }
    }
    return program.solve().objective();
  }

  private static void addTo(double[] uses, int[] legs, double seats) {
    for (int leg : legs) {
      uses[leg] += seats;
    }
  }
}
