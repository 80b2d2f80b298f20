package farebox.engine.policy.network.leg;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.emsr.EmsrB;
import java.util.Arrays;

/**
 * The network's booking classes, each a price that all legs share, and the seats that EMSR-b keeps
 * from each. Demand is taken as normal, with a variance equal to its mean.
 */
final class BookingClasses {

  private static final int MAX_CLASSES = 26;

  private final Supply supply;

  /** Dearest first. */
  private final double[] prices;

  /** By resource and class: all who would pay its price, in the periods added so far. */
  private final double[][] demand;

  /** Classes at the multiples of a step, or of several steps, that span a range of prices. */
  BookingClasses(Supply supply, double lowest, double highest, double step) {
    this.supply = supply;
    double stride = step * Math.max(1, Math.ceil((highest - lowest) / step / (MAX_CLASSES - 2)));
    double top = Math.ceil(highest / stride);
    prices = new double[(int) (top - Math.floor(lowest / stride)) + 1];
    Arrays.setAll(prices, fareClass -> Math.max(lowest, (top - fareClass) * stride));
    demand = new double[supply.resourceCount()][prices.length];
  }

  double price(int fareClass) {
    return prices[fareClass];
  }

  /** Adds a share of one more period's customers. */
  void add(OwnPriceDemand period, double share) {
    period.at(
        prices.length,
        (product, fareClass) -> prices[fareClass],
        (product, fareClass, tickets) -> {
          for (int resource : supply.resourcesOf(product)) {
            demand[resource][fareClass] += share * tickets;
          }
        });
  }

  /** By resource and class, for the periods added so far: the seats kept for dearer classes. */
  double[][] protectionLevels() {
    return Arrays.stream(demand).map(this::protectionLevels).toArray(double[][]::new);
  }

  private double[] protectionLevels(double[] willing) {
    double[] own = new double[willing.length];
    Arrays.setAll(own, at -> Math.max(0, willing[at] - (at == 0 ? 0 : willing[at - 1])));
    return EmsrB.protectionLevels(prices, own, Arrays.stream(own).map(Math::sqrt).toArray());
  }
}
