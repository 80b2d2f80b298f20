package farebox.engine.solver.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SegmentMarginsTest {

  private final CompiledScenario scenario = Fixtures.indexed("shinkansen-high");
  private final int products = scenario.supply().productCount();
  private final Random random = new Random(5);
  private final double[] costs = random.doubles(products, 0, 2000).toArray();

  @Test
  void afterAnyChangesTheMarginsAreThoseOfThePricesKept() {
    var margins = new SegmentMargins(scenario.demand(), new double[] {0.5}, costs);
    double[] kept = new double[products];
    Arrays.fill(kept, Control.CLOSED);

    for (int trial = 0; trial < 200; trial++) {
      double[] tried = kept.clone();
      int[] moved = random.ints(1 + random.nextInt(8), 0, products).toArray();
      for (int product : moved) {
        tried[product] = random.nextInt(10) == 0 ? Control.CLOSED : random.nextDouble(1000, 9000);
      }
      Arrays.stream(moved).forEach(product -> margins.change(product, tried[product]));
      assertMargins(margins, tried);
      if (random.nextBoolean()) {
        margins.keep();
        kept = tried;
      } else {
        margins.undo();
      }
      assertMargins(margins, kept);
    }
  }

  private void assertMargins(SegmentMargins margins, double[] prices) {
    for (int index = 0; index < scenario.demand().segmentCount(); index++) {
      SegmentDemand segment = scenario.demand().segment(index);
      double[] chances = new double[segment.products().length];
      segment.shares(0, prices, chances);
      double expected = 0;
      for (int option = 0; option < chances.length; option++) {
        int product = segment.products()[option];
        expected += chances[option] > 0 ? chances[option] * (prices[product] - costs[product]) : 0;
      }
      assertThat(margins.of(index)).isCloseTo(0.5 * segment.arrivals(0) * expected, within(1e-6));
    }
  }
}
