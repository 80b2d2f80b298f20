package farebox.engine.solver.network;

import farebox.engine.compiled.Supply;
import farebox.engine.solver.network.sales.NetworkSales;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The capacity constraints, whose multipliers are the bid prices. Where a resource overfills even
 * at the highest prices, its bid price is capped at its mean ticket at those prices, which is what
 * turning a customer away costs. Once it is at the cap, its products sell at their highest prices
 * until it is full.
 */
final class SeatPenalties {

  /** A round raises a bid price by this multiple of what should just clear its overload. */
  private static final double PENALTY_WEIGHT = 6;

  private final Supply supply;
  private final RemainingHorizon remaining;
  private final NetworkSales sales;
  private final Penalties penalties;
  private final double[] cap;

  /** By product: the sums over its legs of the bid prices, and of their penalty weight. */
  private final double[] cost;

  private final double[] penaltyWeight;

  SeatPenalties(Supply supply, PriceBounds range, NetworkSales sales) {
    this.supply = supply;
    this.remaining = range.remaining();
    this.sales = sales;
    penalties = new Penalties(supply.resourceCount());
    cost = new double[supply.productCount()];
    penaltyWeight = new double[cost.length];
    cap = new double[supply.resourceCount()];
    sales.sellAt(range.highest());
    Arrays.setAll(cap, this::capOf);
  }

  private double capOf(int resource) {
    if (sales.load(resource) <= remaining.seatsLeft(resource)) {
      return Double.POSITIVE_INFINITY;
    }
    double revenue = Arrays.stream(supply.productsOn(resource)).mapToDouble(sales::revenueOf).sum();
    return revenue / sales.load(resource);
  }

  void restart(double[] bidPrices) {
    penalties.restart(bidPrices);
  }

  /** Fits each resource's penalty weight to how fast its load falls as prices rise. */
  void calibrate(double[] curvature, double priceScale) {
    double[] byProduct = new double[cost.length];
    for (int at = 0; at < curvature.length; at++) {
      byProduct[at % byProduct.length] += curvature[at];
    }
    double[] slope = new double[cap.length];
    sales.addUpResources(byProduct, slope);
    for (int resource = 0; resource < slope.length; resource++) {
      double least = 0.1 * Math.max(1, remaining.seatsLeft(resource)) / priceScale;
      penalties.setPenaltyWeight(resource, PENALTY_WEIGHT / (slope[resource] + least));
    }
  }

  /** Sets the bid prices from the sales last worked out, and returns the penalty. */
  double penalise() {
    double total = 0;
    for (int resource = 0; resource < cap.length; resource++) {
      total += penalties.penalise(resource, overload(resource), cap[resource]);
    }
    return total;
  }

  /** Adds those bid prices, and their penalty weights, up by product. */
  void chargeProducts() {
    Arrays.fill(cost, 0);
    Arrays.fill(penaltyWeight, 0);
    for (int resource = 0; resource < cap.length; resource++) {
      double bidPrice = penalties.estimate(resource);
      if (bidPrice > 0) {
        double rising = turnsAway(resource) ? 0 : penalties.penaltyWeight(resource);
        for (int product : supply.productsOn(resource)) {
          cost[product] += bidPrice;
          penaltyWeight[product] += rising;
        }
      }
    }
  }

  private double overload(int resource) {
    return sales.load(resource) - remaining.seatsLeft(resource);
  }

  private boolean turnsAway(int resource) {
    return penalties.estimate(resource) >= cap[resource];
  }

  /** The products on the resources that turn customers away. */
  IntStream productsTurnedAway() {
    return IntStream.range(0, cap.length)
        .filter(this::turnsAway)
        .flatMap(resource -> Arrays.stream(supply.productsOn(resource)));
  }

  double[] costByProduct() {
    return cost;
  }

  double[] penaltyWeightByProduct() {
    return penaltyWeight;
  }

  /** How far the seats are from complementary slackness, in money. */
  double complementarityGap() {
    double complementarityGap = 0;
    for (int resource = 0; resource < cap.length; resource++) {
      complementarityGap += turnsAway(resource) ? 0 : penalties.complementarityGap(resource);
    }
    return complementarityGap;
  }

  void endRound(Tolerances tolerances, boolean mayGrow) {
    for (int resource = 0; resource < cap.length; resource++) {
      penalties.update(resource, tolerances.seatsOver(remaining.seatsLeft(resource)) / 2, mayGrow);
    }
  }

  /** Whether the sales last worked out fit every resource on which prices can make them fit. */
  boolean fit(Tolerances tolerances) {
    for (int resource = 0; resource < cap.length; resource++) {
      if (overload(resource) > tolerances.seatsOver(remaining.seatsLeft(resource))
          && !turnsAway(resource)) {
        return false;
      }
    }
    return true;
  }

  double[] bidPrices() {
    return penalties.estimates();
  }
}
