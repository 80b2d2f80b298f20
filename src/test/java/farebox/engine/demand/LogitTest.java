package farebox.engine.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Inventory;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.OfferSet;
import farebox.engine.solver.network.sales.NetworkSales;
import farebox.engine.solver.network.sales.RemainingHorizon;
import farebox.engine.solver.network.sales.SalesModel;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LogitTest {
  @Test
  void sharesAreInProportionToWeights() {
    double[] values = {7, Math.log(2), Math.log(5), Double.NEGATIVE_INFINITY};

    double logSum = Logit.toShares(values, 1, 4, 0);

    assertThat(values).containsExactly(new double[] {7, 0.25, 0.625, 0}, within(1e-15));
    assertThat(logSum).isCloseTo(Math.log(8), within(1e-15));
  }

  @Test
  void hugeUtilitiesDoNotOverflow() {
    double[] values = {5000, 5000 + Math.log(3)};

    Logit.toShares(values, 0, 2, 0);

    assertThat(values).containsExactly(new double[] {0.25, 0.75}, within(1e-12));
    assertThat(Logit.share(5000)).isEqualTo(1);
  }

  /** The network solver and the offer search keep their own loops for speed. */
  @Property(tries = 50, seed = "7")
  void theHotLoopsAgreeWithTheKernel(@ForAll long seed) {
    var random = new Random(seed);
    double top = random.nextBoolean() ? 5 : 400;
    double[] shares = random.doubles(3, top - 5, top).toArray();
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 9)
            .product("a", Sketch.fares(10), "L1")
            .product("b", Sketch.fares(20), "L1")
            .product("c", Sketch.fares(30), "L1")
            .segment(
                Sketch.logit(
                    0.1,
                    Sketch.option("a", shares[0] + 1),
                    Sketch.option("b", shares[1] + 2),
                    Sketch.option("c", shares[2] + 3)),
                1)
            .indexed();
    double[] prices = {10, 20, 30};
    Logit.toShares(shares, 0, 3, 0);

    double[] bySegment = new double[3];
    scenario.demand().segment(0).shares(0, prices, bySegment);
    var network =
        new NetworkSales(
            new SalesModel(scenario, Workers.SERIAL),
            new RemainingHorizon(scenario, new Inventory(scenario), 1),
            Workers.SERIAL);
    network.sellAt(prices);
    FareMarket market = new FareMarkets(scenario).get(0);
    var allOpen = new OfferSet(market);
    Arrays.fill(allOpen.levels(), 0);
    market.demand(0).evaluate(allOpen);

    assertThat(bySegment).containsExactly(shares, within(1e-12));
    assertThat(network.tickets()).containsExactly(shares, within(1e-9));
    assertThat(allOpen.revenue())
        .isCloseTo(10 * shares[0] + 20 * shares[1] + 30 * shares[2], within(1e-9));
  }
}
