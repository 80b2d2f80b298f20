package farebox.engine.policy.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Inventory;
import farebox.engine.simulation.Simulator;
import org.junit.jupiter.api.Test;

class SmoothSalesTest {

  @Test
  void theBackwardPassEqualsFiniteDifferences() {
    CompiledScenario scenario = Fixtures.indexed("small-a0.4-v2");
    var sales = new Inventory(scenario);
    CustomerPath path =
        CustomerPath.draw(scenario.supply(), Simulator.forPlanning(scenario, sales), 0);
    var smooth = new SmoothSales(scenario.supply(), sales, path.products().length);
    double[] bidPrices = {600, 250, 300, 140, 170, 200, 280};
    smooth.post(bidPrices, 40);
    double[] gradient = smooth.gradient(path);
    double revenue = smooth.sell(path);
    for (int leg = 0; leg < bidPrices.length; leg++) {
      double[] nudged = bidPrices.clone();
      nudged[leg] += 1e-5;
      smooth.post(nudged, 40);
      assertThat(gradient[leg]).isCloseTo((smooth.sell(path) - revenue) / 1e-5, within(1e-2));
    }
  }
}
