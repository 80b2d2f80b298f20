package farebox.engine.solver.network.sales;

import farebox.engine.compiled.Supply;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * What the rest of a horizon is expected to sell at the prices last given to {@link #sellAt}, were
 * no leg to sell out. Lists are laid out as {@link RemainingHorizon} says. Callers only read the
 * arrays.
 */
public final class NetworkSales {

  private final Supply supply;
  private final RemainingHorizon remaining;
  private final Workers workers;
  private final List<BlockSales> blocks;
  private final double[] tickets;
  private final double[] lostPerUnitRise;
  private final double[] margins;
  private final double[] deductions;
  private final double[] ticketsByProduct;
  private final double[] revenueByProduct;
  private final double[] load;
  private double revenue;

  public NetworkSales(SalesModel model, RemainingHorizon remaining, Workers workers) {
    this.supply = model.scenario().supply();
    this.remaining = remaining;
    this.workers = workers;
    blocks =
        model.blocksFrom(remaining.firstPeriod()).stream()
            .map(block -> new BlockSales(block, remaining))
            .toList();
    tickets = new double[remaining.priceCount()];
    lostPerUnitRise = new double[tickets.length];
    margins = new double[tickets.length];
    deductions = new double[tickets.length];
    ticketsByProduct = new double[supply.productCount()];
    revenueByProduct = new double[supply.productCount()];
    load = new double[supply.resourceCount()];
  }

  /** Prices may be infinite only where customers mind them. */
  public void sellAt(double[] prices) {
    Arrays.fill(tickets, 0);
    Arrays.fill(lostPerUnitRise, 0);
    Arrays.fill(deductions, 0);
    workers.forEach(
        blocks.size(),
        block -> {
          blocks.get(block).sell(prices, tickets, lostPerUnitRise);
          blocks.get(block).addDeductions(prices, deductions);
        });
    addUpProducts(prices);
    addUpResources(ticketsByProduct, load);
  }

  private void addUpProducts(double[] prices) {
    revenue = 0;
    for (int product = 0; product < ticketsByProduct.length; product++) {
      double sold = 0;
      double earned = 0;
      for (int at = product; at < tickets.length; at += ticketsByProduct.length) {
        sold += tickets[at];
        earned += tickets[at] > 0 ? tickets[at] * prices[at] - deductions[at] : 0;
      }
      ticketsByProduct[product] = sold;
      revenueByProduct[product] = earned;
      revenue += earned;
    }
  }

  /** Gives each resource the sum of its products' figures. */
  public void addUpResources(double[] byProduct, double[] byResource) {
    for (int resource = 0; resource < byResource.length; resource++) {
      double sum = 0;
      for (int product : supply.productsOn(resource)) {
        sum += byProduct[product];
      }
      byResource[resource] = sum;
    }
  }

  /** Fills in how the revenue, less a cost for each ticket, changes with each price. */
  public void slopes(double[] prices, double[] costByProduct, double[] slopes) {
    for (int offset = 0; offset < prices.length; offset += costByProduct.length) {
      for (int product = 0; product < costByProduct.length; product++) {
        int at = offset + product;
        margins[at] = prices[at] - costByProduct[product];
        slopes[at] = tickets[at] - lostPerUnitRise[at] * margins[at];
      }
    }
    workers.forEach(
        blocks.size(),
        block -> {
          blocks.get(block).addRegained(margins, slopes);
          blocks.get(block).deductFromSlopes(prices, slopes);
        });
  }

  /** What the operator keeps, after discounts, refunds and passengers' costs. */
  public double revenue() {
    return revenue;
  }

  public double revenueOf(int product) {
    return revenueByProduct[product];
  }

  /** The revenue if each product sells only the share that its most overfull leg has room for. */
  public double revenueUntilFull() {
    double total = 0;
    for (int product = 0; product < revenueByProduct.length; product++) {
      double served = 1;
      for (int resource : supply.resourcesOf(product)) {
        if (load[resource] > remaining.seatsLeft(resource)) {
          served = Math.min(served, remaining.seatsLeft(resource) / load[resource]);
        }
      }
      total += served * revenueByProduct[product];
    }
    return total;
  }

  /** The tickets sold at each price of the list. */
  public double[] tickets() {
    return tickets;
  }

  /** The buyers at each price of the list who would choose again if it were higher by 1. */
  public double[] lostPerUnitRise() {
    return lostPerUnitRise;
  }

  /** The seats asked for on a resource. */
  public double load(int resource) {
    return load[resource];
  }
}
