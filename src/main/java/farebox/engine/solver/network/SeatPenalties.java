package farebox.engine.solver.network;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.network.sales.NetworkSales;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.Arrays;

/**
 * The seats of every resource, each charging its bid price where it is full. On a resource that
 * overfills even at the highest prices the bid price stops at its dearest ticket, which is the most
 * that turning a customer away can cost; its products then sell at their highest until it is full.
 */
final class SeatPenalties {

  /** The multiple of the bid price that should just clear an overload which a round charges. */
  private static final double STIFFNESS = 6;

  /**
   * Where rules hold a resource's prices down by over this share, its own highest prices might have
   * cleared it. Its bid price may then rise further, until its customers are drawn to other trains.
   */
  private static final double HELD_DOWN = 0.01;

  private static final double PATIENCE = 5;

  private final Supply supply;
  private final RemainingHorizon outlook;
  private final NetworkSales sales;
  private final Penalties penalties;
  private final double[] cap;

  /** By product: the sums over its legs of the bid prices, and of their stiffness. */
  private final double[] cost;

  private final double[] stiffness;

  SeatPenalties(Supply supply, PriceBounds range, NetworkSales sales) {
    this.supply = supply;
    this.outlook = range.outlook();
    this.sales = sales;
    penalties = new Penalties(supply.resourceCount());
    cost = new double[supply.productCount()];
    stiffness = new double[cost.length];
    cap = new double[supply.resourceCount()];
    sales.sellAt(range.highest());
    Arrays.setAll(cap, resource -> capOf(resource, range.highest()));
  }

  private double capOf(int resource, double[] highest) {
    if (sales.load(resource) <= outlook.seatsLeft(resource)) {
      return Double.POSITIVE_INFINITY;
    }
    double dearest =
        Arrays.stream(supply.productsOn(resource))
            .mapToDouble(product -> highest[product])
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    return Arrays.stream(supply.productsOn(resource))
            .anyMatch(product -> highest[product] < supply.highestPrice(product) * (1 - HELD_DOWN))
        ? PATIENCE * dearest
        : dearest;
  }

  void restart(double[] bidPrices) {
    penalties.restart(bidPrices);
  }

  /** Fits each resource's stiffness to how fast its load gives way to higher prices. */
  void calibrate(double[] curvature, double priceScale) {
    double[] byProduct = new double[cost.length];
    for (int at = 0; at < curvature.length; at++) {
      byProduct[at % byProduct.length] += curvature[at];
    }
    double[] give = new double[cap.length];
    sales.addUpResources(byProduct, give);
    for (int resource = 0; resource < give.length; resource++) {
      double least = 0.1 * Math.max(1, outlook.seatsLeft(resource)) / priceScale;
      penalties.setStiffness(resource, STIFFNESS / (give[resource] + least));
    }
  }

  /** Sets the bid prices from the sales last worked out, and returns the penalty. */
  double penalise() {
    Arrays.fill(cost, 0);
    Arrays.fill(stiffness, 0);
    double total = 0;
    for (int resource = 0; resource < cap.length; resource++) {
      total += penalties.penalise(resource, overload(resource), cap[resource]);
      double bidPrice = penalties.charge(resource);
      if (bidPrice > 0) {
        double rising = turnsAway(resource) ? 0 : penalties.stiffness(resource);
        for (int product : supply.productsOn(resource)) {
          cost[product] += bidPrice;
          stiffness[product] += rising;
        }
      }
    }
    return total;
  }

  private double overload(int resource) {
    return sales.load(resource) - outlook.seatsLeft(resource);
  }

  private boolean turnsAway(int resource) {
    return penalties.charge(resource) >= cap[resource];
  }

  double[] costByProduct() {
    return cost;
  }

  double[] stiffnessByProduct() {
    return stiffness;
  }

  /** The money that the bid prices leave out of balance. */
  double imbalance() {
    double imbalance = 0;
    for (int resource = 0; resource < cap.length; resource++) {
      imbalance += turnsAway(resource) ? 0 : penalties.imbalance(resource);
    }
    return imbalance;
  }

  void endRound(Tolerances tolerances, boolean mayStiffen) {
    for (int resource = 0; resource < cap.length; resource++) {
      penalties.update(resource, tolerances.seatsOver(outlook.seatsLeft(resource)) / 2, mayStiffen);
    }
  }

  /** Whether the sales last worked out fit every resource on which prices can make them fit. */
  boolean fit(Tolerances tolerances) {
    for (int resource = 0; resource < cap.length; resource++) {
      if (overload(resource) > tolerances.seatsOver(outlook.seatsLeft(resource))
          && !turnsAway(resource)) {
        return false;
      }
    }
    return true;
  }

  double[] bidPrices() {
    return penalties.charges();
  }
}
