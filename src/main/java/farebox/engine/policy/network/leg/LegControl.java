package farebox.engine.policy.network.leg;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import java.util.Arrays;

/**
 * A product costs the first of its prices that reaches the open class of each of its legs, its
 * discounted fare, and what the rules ask. A class above its highest price leaves it at that price.
 */
final class LegControl implements Control {

  private final LegPlan plan;
  private final Supply supply;
  private final SalesState sales;
  private final Checkpoints reviews;
  private final double[] prices;
  private final double[] classPrices;

  LegControl(LegPlan plan, SalesState sales) {
    this.plan = plan;
    this.supply = plan.scenario().supply();
    this.sales = sales;
    reviews = Checkpoints.periodStarts(plan.scenario().horizon());
    prices = new double[supply.productCount()];
    classPrices = new double[supply.resourceCount()];
    review();
  }

  @Override
  public boolean onlyRises() {
    return plan.scenario().priceRules().neverDecrease();
  }

  @Override
  public double price(int product) {
    return prices[product];
  }

  @Override
  public void booked(int product, int seats) {
    for (int resource : supply.resourcesOf(product)) {
      double classPrice = plan.classPrice(resource, sales);
      if (classPrice < classPrices[resource] && !onlyRises()) {
        review();
      } else if (classPrice > classPrices[resource]) {
        follow(resource, classPrice);
      }
    }
  }

  @Override
  public double nextReview() {
    return reviews.after(sales.daysLeft());
  }

  @Override
  public void review() {
    double[] least = plan.leastPrices(sales.period());
    Arrays.setAll(prices, product -> Math.max(least[product], sales.priceFloor(product)));
    for (int resource = 0; resource < classPrices.length; resource++) {
      follow(resource, plan.classPrice(resource, sales));
    }
  }

  private void follow(int resource, double classPrice) {
    classPrices[resource] = classPrice;
    for (int product : supply.productsOn(resource)) {
      plan.limits().raise(prices, product, classPrice);
    }
  }
}
