package farebox.engine.solver.network.sales;

import farebox.engine.demand.Logit;
import farebox.engine.demand.Margin;
import farebox.engine.numeric.Exponentials;

/** What one {@link LogitBlock} sells: the solver's inner loops. No two blocks share a price. */
final class BlockSales {

  /** A segment whose weights add up to more than this is left to {@link Logit#toShares}. */
  private static final double HUGE_WEIGHT = 1e100;

  private final int[] firstOption;
  private final double[] arrivals;
  private final int[] product;
  private final double[] attraction;
  private final double[] sensitivity;
  private final Margin[] margin;
  private final double shareLeft;
  private final boolean[] onSale;

  /** Where the period's prices start in a plan's list. */
  private final int offset;

  /** By option. */
  private final double[] weight;

  /** By segment: the chance of an option is its weight times this. */
  private final double[] perWeight;

  BlockSales(LogitBlock block, RemainingHorizon remaining) {
    firstOption = block.firstOption();
    arrivals = block.arrivals();
    product = block.product();
    attraction = block.attraction();
    sensitivity = block.sensitivity();
    margin = block.margin();
    shareLeft = remaining.shareLeft(block.period());
    onSale = remaining.onSale();
    offset = remaining.offset(block.period());
    weight = new double[product.length];
    perWeight = new double[arrivals.length];
  }

  /** Adds the tickets sold, and those that a price higher by 1 would put off, to the totals. */
  void sell(double[] prices, double[] tickets, double[] lostPerUnitRise) {
    setUtilities(0, weight.length, prices);
    Exponentials.inPlace(weight);
    for (int segment = 0; segment < arrivals.length; segment++) {
      int from = firstOption[segment];
      int to = firstOption[segment + 1];
      double total = 1;
      for (int option = from; option < to; option++) {
        total += weight[option];
      }
      if (!(total < HUGE_WEIGHT)) {
        setUtilities(from, to, prices);
        Logit.toShares(weight, from, to, 0);
        total = 1;
      }
      perWeight[segment] = 1 / total;
      double customers = arrivals[segment] * shareLeft * perWeight[segment];
      for (int option = from; option < to; option++) {
        double sold = customers * weight[option];
        int at = offset + product[option];
        tickets[at] += sold;
        lostPerUnitRise[at] += sold * sensitivity[option];
      }
    }
  }

  private void setUtilities(int from, int to, double[] prices) {
    for (int option = from; option < to; option++) {
      weight[option] =
          onSale[product[option]]
              ? attraction[option] - sensitivity[option] * prices[offset + product[option]]
              : Double.NEGATIVE_INFINITY;
    }
  }

  /**
   * Adds what the buyers whom a price higher by 1 puts off still earn: they choose again, like any
   * other customer of their segment.
   *
   * @param margins each price of the last {@link #sell}, less its product's cost
   */
  void addRegained(double[] margins, double[] regained) {
    for (int segment = 0; segment < arrivals.length; segment++) {
      int from = firstOption[segment];
      int to = firstOption[segment + 1];
      double weighted = 0;
      for (int option = from; option < to; option++) {
        weighted += weight[option] * margins[offset + product[option]];
      }
      double customers = arrivals[segment] * shareLeft * perWeight[segment];
      double earned = customers * weighted * perWeight[segment];
      for (int option = from; option < to; option++) {
        regained[offset + product[option]] += earned * weight[option] * sensitivity[option];
      }
    }
  }

  /**
   * Adds what discounts, refunds and costs take off the last {@link #sell}. They have passes of
   * their own, so that a network without any pays nothing for them.
   */
  void addDeductions(double[] prices, double[] deductions) {
    for (int segment = 0; margin.length > 0 && segment < arrivals.length; segment++) {
      double customers = arrivals[segment] * shareLeft * perWeight[segment];
      for (int option = firstOption[segment]; option < firstOption[segment + 1]; option++) {
        deductions[offset + product[option]] +=
            customers * weight[option] * deduction(option, prices);
      }
    }
  }

  /** Takes the slopes of those deductions off the slopes of the revenue. */
  void deductFromSlopes(double[] prices, double[] slopes) {
    for (int segment = 0; margin.length > 0 && segment < arrivals.length; segment++) {
      int from = firstOption[segment];
      int to = firstOption[segment + 1];
      double mean = 0;
      for (int option = from; option < to; option++) {
        mean += perWeight[segment] * weight[option] * deduction(option, prices);
      }
      double customers = arrivals[segment] * shareLeft * perWeight[segment];
      for (int option = from; option < to; option++) {
        double perTicket =
            1 - margin[option].share() - sensitivity[option] * (deduction(option, prices) - mean);
        slopes[offset + product[option]] -= customers * weight[option] * perTicket;
      }
    }
  }

  private double deduction(int option, double[] prices) {
    double price = prices[offset + product[option]];
    return weight[option] > 0 ? price - margin[option].at(price) : 0;
  }
}
