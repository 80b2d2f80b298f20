package farebox.engine.policy.ladder;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Observer;

/** Counts the times that a customer meets a lower price than the one before did. */
public final class MarkdownWatch implements Observer {

  private final double[] last;
  private int markdowns;

  public MarkdownWatch(CompiledScenario scenario) {
    last = new double[scenario.supply().productCount()];
  }

  @Override
  public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
    for (int product = 0; product < last.length; product++) {
      double price = desk.price(product, 1);
      markdowns += price < last[product] ? 1 : 0;
      last[product] = price;
    }
  }

  public int markdowns() {
    return markdowns;
  }
}
