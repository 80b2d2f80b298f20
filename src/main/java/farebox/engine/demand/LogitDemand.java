package farebox.engine.demand;

import farebox.engine.model.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Multinomial logit: a customer takes each option in proportion to its weight, or leaves. */
public final class LogitDemand implements SegmentDemand {

  private final int[] products;
  private final double[] arrivals;
  private final double[] utility;

  /** By option; NaN where the segment's own sensitivity holds. */
  private final double[] optionSensitivity;

  private final double[] segmentSensitivity;
  private final double[] noPurchase;

  private LogitDemand(
      int[] products,
      double[] arrivals,
      double[] utility,
      double[] optionSensitivity,
      double[] segmentSensitivity,
      double[] noPurchase) {
    this.products = products;
    this.arrivals = arrivals;
    this.utility = utility;
    this.optionSensitivity = optionSensitivity;
    this.segmentSensitivity = segmentSensitivity;
    this.noPurchase = noPurchase;
  }

  static LogitDemand of(Demand.Logit logit, double[] arrivals, ToIntFunction<String> productIndex) {
    List<Demand.Option> options = logit.options();
    return new LogitDemand(
        options.stream().map(Demand.Option::product).mapToInt(productIndex).toArray(),
        arrivals,
        options.stream().mapToDouble(Demand.Option::utility).toArray(),
        options.stream()
            .mapToDouble(
                option -> Objects.requireNonNullElse(option.priceSensitivity(), Double.NaN))
            .toArray(),
        IntStream.range(0, arrivals.length).mapToDouble(logit.priceSensitivity()::in).toArray(),
        IntStream.range(0, arrivals.length).mapToDouble(logit.noPurchase()::in).toArray());
  }

  @Override
  public int[] products() {
    return products;
  }

  @Override
  public double arrivals(int period) {
    return arrivals[period];
  }

  /** An option's utility at a price of zero, over that of leaving. */
  public double attraction(int period, int option) {
    return utility[option] - noPurchase[period];
  }

  public double sensitivity(int period, int option) {
    double own = optionSensitivity[option];
    return Double.isNaN(own) ? segmentSensitivity[period] : own;
  }

  /** An option's weight at a price, where leaving weighs 1. A closed option weighs nothing. */
  @Override
  public double weight(int period, int option, double price) {
    if (price == Double.POSITIVE_INFINITY) {
      return 0;
    }
    return boundedExp(attraction(period, option) - sensitivity(period, option) * price);
  }

  /** {@code exp}, held below the size at which a sum of weights times prices would overflow. */
  public static double boundedExp(double utility) {
    return Math.exp(Math.min(utility, 600));
  }

  @Override
  public void purchaseChances(int period, double[] prices, double[] chances) {
    double total = 1;
    for (int option = 0; option < products.length; option++) {
      chances[option] = weight(period, option, prices[products[option]]);
      total += chances[option];
    }
    for (int option = 0; option < products.length; option++) {
      chances[option] /= total;
    }
  }

  /** As in Hohberger, section 4.3.1: utilities, sensitivities and each no-purchase weight. */
  @Override
  public LogitDemand distorted(DoubleSupplier factors) {
    double onUtility = factors.getAsDouble();
    double onSensitivity = factors.getAsDouble();
    return new LogitDemand(
        products,
        arrivals,
        Arrays.stream(utility).map(value -> value * onUtility).toArray(),
        Arrays.stream(optionSensitivity).map(value -> value * onSensitivity).toArray(),
        Arrays.stream(segmentSensitivity).map(value -> value * onSensitivity).toArray(),
        Arrays.stream(noPurchase).map(value -> value + Math.log(factors.getAsDouble())).toArray());
  }
}
