package farebox.engine.demand;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * What a segment's customers may do instead of buying from the operator: go to a rival, or stay at
 * home. To a policy they are all one option, whose weight is the sum of theirs. An <i>option</i>
 * here is a position in {@link #rivals()}.
 */
public final class OutsideOptions {

  static final OutsideOptions NO_RIVALS =
      new OutsideOptions(new int[0], new double[0], List.of(), List.of(), new double[0]);

  private final int[] rivals;
  private final double[] utility;
  private final List<ByPeriod> sensitivity;

  /** By rival, for all the forecast's rivals. */
  private final List<ByPeriod> prices;

  private final double[] noPurchase;

  /** By period: the logarithm of the sum of all the weights. */
  private final double[] combined;

  private OutsideOptions(
      int[] rivals,
      double[] utility,
      List<ByPeriod> sensitivity,
      List<ByPeriod> prices,
      double[] noPurchase) {
    this.rivals = rivals;
    this.utility = utility;
    this.sensitivity = sensitivity;
    this.prices = prices;
    this.noPurchase = noPurchase;
    combined =
        rivals.length == 0
            ? noPurchase
            : IntStream.range(0, noPurchase.length).mapToDouble(this::combine).toArray();
  }

  static OutsideOptions of(
      Demand.Logit logit, int periods, List<ByPeriod> prices, ToIntFunction<String> rivalIndex) {
    List<Demand.Option> options = logit.optionsOf(Demand.Seller.RIVAL);
    int[] rivals = new int[options.size()];
    double[] utility = new double[rivals.length];
    List<ByPeriod> sensitivity = new ArrayList<>();
    for (int at = 0; at < rivals.length; at++) {
      Demand.Option option = options.get(at);
      Double own = option.priceSensitivity();
      rivals[at] = rivalIndex.applyAsInt(option.id());
      utility[at] = option.utility();
      sensitivity.add(own == null ? logit.priceSensitivity() : ByPeriod.constant(own));
    }
    double[] noPurchase = new double[periods];
    Arrays.setAll(noPurchase, logit.noPurchase()::in);
    return new OutsideOptions(rivals, utility, sensitivity, prices, noPurchase);
  }

  private double combine(int period) {
    double[] utilities = new double[rivals.length];
    Arrays.setAll(
        utilities, option -> utility[option] - sensitivity(period, option) * price(period, option));
    return Logit.toShares(utilities, 0, utilities.length, noPurchase[period]);
  }

  /** The rivals that the segment considers, by their places in the forecast. */
  public int[] rivals() {
    return rivals;
  }

  /** The utility of all these options together. */
  double utility(int period) {
    return combined[period];
  }

  /** A rival's utility at a price of zero, over that of all these options together. */
  public double attraction(int period, int option) {
    return utility[option] - combined[period];
  }

  public double sensitivity(int period, int option) {
    return sensitivity.get(option).in(period);
  }

  public double price(int period, int option) {
    return prices.get(rivals[option]).in(period);
  }

  /** A rival's share of the customers who do not buy from the operator. */
  public double share(int period, int option) {
    return Logit.weight(
        attraction(period, option), sensitivity(period, option), price(period, option));
  }

  OutsideOptions at(List<ByPeriod> otherPrices) {
    return new OutsideOptions(rivals, utility, sensitivity, otherPrices, noPurchase);
  }

  OutsideOptions distorted(double onUtility, double onSensitivity, DoubleSupplier onNoPurchase) {
    return new OutsideOptions(
        rivals,
        Arrays.stream(utility).map(value -> value * onUtility).toArray(),
        sensitivity.stream().map(own -> own.times(onSensitivity)).toList(),
        prices,
        Arrays.stream(noPurchase)
            .map(value -> value + Math.log(onNoPurchase.getAsDouble()))
            .toArray());
  }
}
