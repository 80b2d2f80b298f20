package farebox.engine.demand;

import farebox.engine.model.ByPeriod;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/**
 * One segment's answer to prices. Every kind of demand gives each option a <i>weight</i> that falls
 * with its price, and an option's share of the customers is its weight over a {@link #denominator}.
 * Arrays are shared, not copied: callers only read them.
 */
public sealed interface SegmentDemand permits LogitDemand, WillingnessDemand {
  /** One of a product's fares that a customer would buy. The lower the rank, the sooner. */
  record Preference(int product, int level, double rank) {}

  /** The products that the segment considers. An <i>option</i> is a position in this array. */
  int[] products();

  /** The option that stands for one of the {@link #products()}. */
  default int optionOf(int product) {
    int option = 0;
    while (products()[option] != product) {
      option++;
    }
    return option;
  }

  /** The expected customers in a period, buyers or not. */
  double arrivals(int period);

  /**
   * The share of the posted price that its customers do not pay. Prices here are all posted ones.
   */
  double discount();

  /** What the operator keeps of an option's price. */
  Margin margin(int option);

  /** Whether there is no discount, refund or cost, so that every sale earns its posted price. */
  default boolean earnsPostedPrices() {
    for (int option = 0; option < products().length; option++) {
      if (!margin(option).isWholePrice()) {
        return false;
      }
    }
    return true;
  }

  /** Where the customers go who buy none of the products. */
  OutsideOptions outside();

  /** The same segment if the rivals charged these prices, given by rival. */
  SegmentDemand withRivalPrices(List<ByPeriod> prices);

  /** An option's weight at a price; 0 where it is closed. */
  double weight(int period, int option, double price);

  /** What weights are divided by to give shares, when the options on sale weigh so much in all. */
  double denominator(double weightOnSale);

  /** The weight at which an option has this share, while another share does not buy. */
  double weightFor(double share, double noPurchaseShare);

  /**
   * Works out the share of the customers who buy each option.
   *
   * @param prices by product; infinite where it is closed
   * @param shares filled by option
   */
  default void shares(int period, double[] prices, double[] shares) {
    int[] products = products();
    double onSale = 0;
    for (int option = 0; option < products.length; option++) {
      shares[option] = weight(period, option, prices[products[option]]);
      onSale += shares[option];
    }
    double denominator = denominator(onSale);
    for (int option = 0; option < products.length; option++) {
      shares[option] /= denominator;
    }
  }

  /** The prices within a range at which demand steps down, ascending; none where it is smooth. */
  double[] priceSteps(double lowest, double highest);

  /** A price of the size that these customers pay for an option, for use as a unit. */
  double typicalPrice(int option);

  /** The price beyond which hardly anyone buys an option. */
  double chokePrice(int period, int option);

  /** What an option can earn at a product's fares or, if it lists none, within a range. */
  OfferCurve curve(int period, int option, double[] fares, double lowest, double highest);

  /**
   * Finds the segment's own best prices, and returns the margin that they earn from one customer.
   *
   * @param curves by option
   * @param costs by product; infinite where it cannot be sold
   * @param guess a margin near the answer, or 0
   * @param precision the share by which the margin behind the weights may be off
   * @param weights filled with each option's weight at its best price
   */
  double bestMargin(
      OfferCurve[] curves,
      double[] costs,
      double smoothing,
      double guess,
      double precision,
      double[] weights);

  Chooser newChooser(int largestParty);

  /** The price that decides whether a party buys a product. */
  double quote(Quotes quotes, int product, int party);

  /** The price at which customers count as wanting a product, whether or not they get it. */
  double referencePrice(double lastOffered, double lowestAllowed);

  /**
   * Draws all the fares that one customer would buy, the most wanted first.
   *
   * @param exponential gives independent draws with a mean of 1
   */
  List<Preference> ranking(
      int period, double taste, IntFunction<double[]> faresOf, DoubleSupplier exponential);

  /** The same segment with each parameter of its choice multiplied by a factor of its own. */
  SegmentDemand distorted(DoubleSupplier factors);

  /**
   * Runs the action for this segment's kind. A new kind adds a parameter, so no caller misses it.
   */
  void visit(Consumer<LogitDemand> ifLogit, Consumer<WillingnessDemand> ifWillingness);
}
