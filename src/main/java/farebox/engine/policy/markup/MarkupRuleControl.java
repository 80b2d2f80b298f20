package farebox.engine.policy.markup;

import farebox.engine.compiled.Ladder;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Ladders;
import java.util.Arrays;

/**
 * Algorithm 1 of Korkmaz et al.: at every request, before seeing it, ask the rule for a fare, and
 * take that if it is higher. A sale alone moves no price, since the demand left goes on falling
 * until the next request.
 */
final class MarkupRuleControl implements Control {

  private final Ladders ladders;
  private final Supply supply;
  private final MarkupRule rule;
  private final SalesState sales;
  private final double[] prices;
  private final double[][] demand;

  MarkupRuleControl(Ladders ladders, MarkupRule rule, SalesState sales) {
    this.ladders = ladders;
    this.supply = ladders.scenario().supply();
    this.rule = rule;
    this.sales = sales;
    prices = new double[supply.productCount()];
    demand = new double[prices.length][];
    Arrays.setAll(demand, product -> new double[ladders.of(product).fares().length]);
    requested();
  }

  @Override
  public boolean onlyRises() {
    return true;
  }

  @Override
  public double price(int product) {
    return sales.quotingParty() ? markedUp(product) : prices[product];
  }

  @Override
  public void requested() {
    for (int product = 0; product < prices.length; product++) {
      prices[product] = markedUp(product);
    }
  }

  /** A sold-out product is marked up as for its last seat, which is the one that may come back. */
  private double markedUp(int product) {
    Ladder ladder = ladders.of(product);
    ladder.demandLeft(sales.period(), sales.daysLeft(), demand[product]);
    int seatsLeft = Math.max(1, sales.seatsLeft(supply.resourcesOf(product)[0]));
    return Math.max(
        prices[product],
        ladder.fares()[rule.fareClass(ladder.fares(), demand[product], seatsLeft)]);
  }
}
