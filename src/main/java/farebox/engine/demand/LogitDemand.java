package farebox.engine.demand;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Multinomial logit: a customer takes each option in proportion to its weight, or leaves. */
public final class LogitDemand implements SegmentDemand {

  private static final int MAX_STEPS = 200;

  /** An option this far below not buying in utility is taken by one customer in twenty. */
  private static final double CHOKING_UTILITY = 3;

  private final int[] products;
  private final double[] arrivals;
  private final double[] utility;

  /** By option; NaN where the segment's own sensitivity holds. */
  private final double[] optionSensitivity;

  private final double[] segmentSensitivity;
  private final OutsideOptions outside;
  private final Payments payments;

  private LogitDemand(
      int[] products,
      double[] arrivals,
      double[] utility,
      double[] optionSensitivity,
      double[] segmentSensitivity,
      OutsideOptions outside,
      Payments payments) {
    this.products = products;
    this.arrivals = arrivals;
    this.utility = utility;
    this.optionSensitivity = optionSensitivity;
    this.segmentSensitivity = segmentSensitivity;
    this.outside = outside;
    this.payments = payments;
  }

  /**
   * Customers choose by what they pay, so a discount makes them less sensitive to posted prices.
   */
  static LogitDemand of(
      Demand.Logit logit,
      double[] arrivals,
      double discount,
      OutsideOptions outside,
      TicketTerms terms,
      ToIntFunction<String> productIndex) {
    List<Demand.Option> options = logit.optionsOf(Demand.Seller.OPERATOR);
    double paid = 1 - discount;
    int[] products = new int[options.size()];
    double[] utility = new double[products.length];
    double[] optionSensitivity = new double[products.length];
    for (int at = 0; at < products.length; at++) {
      Demand.Option option = options.get(at);
      Double own = option.priceSensitivity();
      products[at] = productIndex.applyAsInt(option.id());
      utility[at] = option.utility();
      optionSensitivity[at] = own == null ? Double.NaN : paid * own;
    }
    double[] segmentSensitivity = new double[arrivals.length];
    Arrays.setAll(segmentSensitivity, period -> paid * logit.priceSensitivity().in(period));
    var segment =
        new LogitDemand(
            products,
            arrivals,
            utility,
            optionSensitivity,
            segmentSensitivity,
            outside,
            Payments.withDiscount(discount));
    return segment.with(outside, segment.payments.withMargins(segment, terms));
  }

  private LogitDemand with(OutsideOptions otherOutside, Payments otherPayments) {
    return new LogitDemand(
        products,
        arrivals,
        utility,
        optionSensitivity,
        segmentSensitivity,
        otherOutside,
        otherPayments);
  }

  @Override
  public double discount() {
    return payments.discount();
  }

  @Override
  public Margin margin(int option) {
    return payments.margin(option);
  }

  @Override
  public OutsideOptions outside() {
    return outside;
  }

  @Override
  public LogitDemand withRivalPrices(List<ByPeriod> prices) {
    return outside.rivals().length == 0 ? this : with(outside.at(prices), payments);
  }

  @Override
  public int[] products() {
    return products;
  }

  @Override
  public double arrivals(int period) {
    return arrivals[period];
  }

  /** An option's utility at a price of zero, over that of all the outside options. */
  public double attraction(int period, int option) {
    return utility[option] - outside.utility(period);
  }

  public double sensitivity(int period, int option) {
    double own = optionSensitivity[option];
    return Double.isNaN(own) ? segmentSensitivity[period] : own;
  }

  @Override
  public double weight(int period, int option, double price) {
    return Logit.weight(attraction(period, option), sensitivity(period, option), price);
  }

  /** Not buying weighs 1. */
  @Override
  public double denominator(double weightOnSale) {
    return 1 + weightOnSale;
  }

  @Override
  public double weightFor(double share, double noPurchaseShare) {
    return share / noPurchaseShare;
  }

  @Override
  public double[] priceSteps(double lowest, double highest) {
    return new double[0];
  }

  @Override
  public double typicalPrice(int option) {
    return Math.max(1, attraction(0, option)) / sensitivity(0, option);
  }

  @Override
  public double chokePrice(int period, int option) {
    return (Math.max(0, attraction(period, option)) + CHOKING_UTILITY)
        / sensitivity(period, option);
  }

  @Override
  public OfferCurve curve(int period, int option, double[] fares, double lowest, double highest) {
    return fares.length == 0
        ? new RangeOffers(
            attraction(period, option),
            sensitivity(period, option),
            lowest,
            highest,
            margin(option))
        : new ListedOffers(fares, margin(option), price -> weight(period, option, price));
  }

  /**
   * Selling one option forgoes what the others would earn, so the best margin R solves R = Σ
   * best(cost + R). Newton's method finds it, and Dinkelbach's step is the safeguard.
   */
  @Override
  public double bestMargin(
      OfferCurve[] curves,
      double[] costs,
      double smoothing,
      double guess,
      double precision,
      double[] weights) {
    double margin = guess;
    double below = 0;
    double above = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double earned = 0;
      double total = 1;
      for (int option = 0; option < products.length; option++) {
        earned += curves[option].best(costs[products[option]] + margin, smoothing, weights, option);
        total += weights[option];
      }
      double achieved = margin + (earned - margin) / total;
      if (Math.abs(earned - margin) <= precision * total * margin) {
        return achieved;
      }
      below = Math.max(below, achieved);
      above = Math.min(above, Math.max(margin, earned));
      // The step is taken on log(earned / margin), so that it stays long where the weights are
      // huge.
      double next = margin + Math.log(earned / margin) / ((total - 1) / earned + 1 / margin);
      margin = next > below && next < above ? next : below;
    }
    return below;
  }

  @Override
  public Chooser newChooser(int largestParty) {
    return new LogitChooser(this);
  }

  @Override
  public double quote(Quotes quotes, int product, int party) {
    return quotes.price(product, party);
  }

  @Override
  public double referencePrice(double lastOffered, double lowestAllowed) {
    return lastOffered;
  }

  /** Sorting by an exponential draw over the weight is sorting by utility plus Gumbel noise. */
  @Override
  public List<Preference> ranking(
      int period, double taste, IntFunction<double[]> faresOf, DoubleSupplier exponential) {
    List<Preference> ranking = new ArrayList<>();
    double leaving = exponential.getAsDouble();
    for (int option = 0; option < products.length; option++) {
      double[] fares = faresOf.apply(products[option]);
      double noise = exponential.getAsDouble();
      for (int level = 0; level < fares.length; level++) {
        double rank = noise / weight(period, option, fares[level]);
        if (rank < leaving) {
          ranking.add(new Preference(products[option], level, rank));
        }
      }
    }
    ranking.sort(Comparator.comparingDouble(Preference::rank));
    return ranking;
  }

  @Override
  public void visit(Consumer<LogitDemand> ifLogit, Consumer<WillingnessDemand> ifWillingness) {
    ifLogit.accept(this);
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
        outside.distorted(onUtility, onSensitivity, factors),
        payments);
  }
}
