package farebox.engine.policy.network.leg;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.network.PricingNetwork;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** For each period: the seats that each leg keeps from each booking class, and the least prices. */
public final class LegPlan implements ControlSource {

  /** Where a product has no highest price, the classes reach this multiple of its network price. */
  private static final double HEADROOM = 3;

  private final PricingNetwork network;
  private final double seatShare;
  private final BookingClasses classes;
  private final double[][][] protection;
  private final double[][] leastPrices;

  /**
   * Derives the legs' forecasts from the network prices of the remaining horizon.
   *
   * @param discounts as shares of the flexible fare; none for EMSR-b alone
   */
  public LegPlan(
      PricingNetwork network,
      RemainingHorizon remaining,
      double[] networkPrices,
      List<Double> discounts) {
    this.network = network;
    seatShare = remaining.seatShare();
    classes = classesFor(network, networkPrices);
    protection = new double[remaining.periodCount()][][];
    leastPrices = new double[remaining.periodCount()][];
    var discounted =
        new Discounts(network.supply(), network.limits(), discounts.stream().sorted().toList());
    for (int period = remaining.periodCount() - 1; period >= remaining.firstPeriod(); period--) {
      int offset = remaining.offset(period);
      var demand =
          new OwnPriceDemand(
              network.scenario().demand(),
              period,
              product ->
                  remaining.onSale(product) ? networkPrices[offset + product] : Control.CLOSED);
      classes.add(demand, remaining.shareLeft(period));
      protection[period] = classes.protectionLevels();
      leastPrices[period] = discounted.prices(demand);
    }
  }

  private static BookingClasses classesFor(PricingNetwork network, double[] networkPrices) {
    Supply supply = network.supply();
    PriceLimits limits = network.limits();
    double unlimited = HEADROOM * Arrays.stream(networkPrices).max().orElse(0);
    return new BookingClasses(
        supply,
        IntStream.range(0, supply.productCount()).mapToDouble(limits::floor).min().orElse(0),
        IntStream.range(0, supply.productCount())
            .mapToDouble(limits::ceiling)
            .map(ceiling -> Double.isFinite(ceiling) ? ceiling : unlimited)
            .max()
            .orElse(0),
        limits.grid().step());
  }

  @Override
  public double seatShare() {
    return seatShare;
  }

  @Override
  public Control open(SalesState sales) {
    return new LegControl(this, sales);
  }

  CompiledScenario scenario() {
    return network.scenario();
  }

  PriceLimits limits() {
    return network.limits();
  }

  double[] leastPrices(int period) {
    return leastPrices[period];
  }

  /** The price of the cheapest class that is open on a resource. */
  double classPrice(int resource, SalesState sales) {
    double[] kept = protection[sales.period()][resource];
    int cheapest = kept.length - 1;
    while (cheapest > 0 && sales.seatsLeft(resource) <= kept[cheapest]) {
      cheapest--;
    }
    return classes.price(cheapest);
  }
}
