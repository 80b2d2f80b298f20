package farebox.engine.demand;

import java.util.function.DoubleSupplier;

/** One segment's answer to prices. Arrays are shared, not copied: callers only read them. */
public sealed interface SegmentDemand permits LogitDemand, WillingnessDemand {

  /** The products that the segment considers. An <i>option</i> is a position in this array. */
  int[] products();

  /** The expected customers in a period, buyers or not. */
  double arrivals(int period);

  /** An option's logit weight at a price or, for a willingness to pay, the share who buy at it. */
  double weight(int period, int option, double price);

  /**
   * Works out the chance that one customer buys each option.
   *
   * @param prices by product; infinite where it is closed
   * @param chances filled by option
   */
  void purchaseChances(int period, double[] prices, double[] chances);

  /** The same segment with each parameter of its choice multiplied by a factor of its own. */
  SegmentDemand distorted(DoubleSupplier factors);
}
