package farebox.engine.demand;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Customers for one product, each of whom would pay up to one of a list of prices, or nothing. */
public final class WillingnessDemand implements SegmentDemand {

  /** Keeps a price that rounding has put slightly above a listed one from selling as the next. */
  private static final double SLACK = 1 + 1e-12;

  private final int[] products;
  private final double[] arrivals;
  private final double[] prices;
  private final double[][] shares;
  private final Payments payments;

  private WillingnessDemand(
      int product, double[] arrivals, double[] prices, double[][] shares, Payments payments) {
    this.payments = payments;
    this.products = new int[] {product};
    this.arrivals = arrivals;
    this.prices = prices;
    this.shares = shares;
  }

  /** Customers go by what they pay, so with a discount they accept higher posted prices. */
  static WillingnessDemand of(
      Demand.Willingness willingness,
      double[] arrivals,
      double discount,
      TicketTerms terms,
      int product) {
    double[][] shares = new double[arrivals.length][];
    Arrays.setAll(shares, period -> CompiledDemand.toArray(willingness.sharesIn(period)));
    double[] posted =
        willingness.prices().stream().mapToDouble(paid -> paid / (1 - discount)).toArray();
    var segment =
        new WillingnessDemand(product, arrivals, posted, shares, Payments.withDiscount(discount));
    return new WillingnessDemand(
        product, arrivals, posted, shares, segment.payments.withMargins(segment, terms));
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
    return OutsideOptions.NO_RIVALS;
  }

  @Override
  public WillingnessDemand withRivalPrices(List<ByPeriod> rivalPrices) {
    return this;
  }

  public int product() {
    return products[0];
  }

  @Override
  public int[] products() {
    return products;
  }

  @Override
  public double arrivals(int period) {
    return arrivals[period];
  }

  @Override
  public double[] priceSteps(double lowest, double highest) {
    return Arrays.stream(prices)
        .filter(price -> price * SLACK >= lowest)
        .map(price -> Math.max(lowest, Math.min(price, highest)))
        .distinct()
        .toArray();
  }

  /** The share of a period's arrivals who would pay this price. */
  public double share(int period, double price) {
    for (int level = 0; level < prices.length; level++) {
      if (price <= prices[level] * SLACK) {
        return shares[period][level];
      }
    }
    return 0;
  }

  /**
   * The most that a customer would pay; negative if not even the lowest listed price.
   *
   * @param taste the customer's place among the arrivals, from 0 (the keenest) to 1
   */
  public double mostPaid(int period, double taste) {
    double[] row = shares[period];
    int level = 0;
    while (level < row.length && taste < row[level]) {
      level++;
    }
    return level == 0 ? -1 : prices[level - 1] * SLACK;
  }

  @Override
  public double weight(int period, int option, double price) {
    return share(period, price);
  }

  /** The one option has no competitor, so its weight is its share. */
  @Override
  public double denominator(double weightOnSale) {
    return 1;
  }

  @Override
  public double weightFor(double share, double noPurchaseShare) {
    return share;
  }

  @Override
  public double typicalPrice(int option) {
    return prices[prices.length - 1];
  }

  @Override
  public double chokePrice(int period, int option) {
    return typicalPrice(option);
  }

  @Override
  public OfferCurve curve(int period, int option, double[] fares, double lowest, double highest) {
    return new ListedOffers(
        fares.length == 0 ? priceSteps(lowest, highest) : fares,
        margin(option),
        price -> share(period, price));
  }

  @Override
  public double bestMargin(
      OfferCurve[] curves,
      double[] costs,
      double smoothing,
      double guess,
      double precision,
      double[] weights) {
    return curves[0].best(costs[product()], smoothing, weights, 0);
  }

  /** A party buys only if it would pay for its dearest seat. */
  @Override
  public Chooser newChooser(int largestParty) {
    double[] seatPrices = new double[largestParty];
    return (period, taste, party, quotes, purchases) -> {
      double mostPaid = mostPaid(period, taste);
      if (mostPaid >= 0 && quotes.quoteEachSeat(product(), party, seatPrices) <= mostPaid) {
        purchases.seatBySeat(product(), seatPrices);
      }
    };
  }

  @Override
  public double quote(Quotes quotes, int product, int party) {
    return quotes.quoteEachSeat(product, party, new double[party]);
  }

  @Override
  public double referencePrice(double lastOffered, double lowestAllowed) {
    return lowestAllowed;
  }

  @Override
  public List<Preference> ranking(
      int period, double taste, IntFunction<double[]> faresOf, DoubleSupplier exponential) {
    double[] fares = faresOf.apply(product());
    double mostPaid = mostPaid(period, taste);
    return IntStream.range(0, fares.length)
        .filter(level -> fares[level] <= mostPaid)
        .mapToObj(level -> new Preference(product(), level, level))
        .toList();
  }

  @Override
  public void visit(Consumer<LogitDemand> ifLogit, Consumer<WillingnessDemand> ifWillingness) {
    ifWillingness.accept(this);
  }

  /** Everyone would pay the same factor more. */
  @Override
  public WillingnessDemand distorted(DoubleSupplier factors) {
    double factor = factors.getAsDouble();
    double[] scaled = Arrays.stream(prices).map(price -> price * factor).toArray();
    return new WillingnessDemand(product(), arrivals, scaled, shares, payments);
  }
}
