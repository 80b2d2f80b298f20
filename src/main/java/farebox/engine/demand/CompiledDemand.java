package farebox.engine.demand;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Rival;
import farebox.engine.model.Segment;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A forecast's segments and parties, with products and segments known by number. */
public final class CompiledDemand {

  private final SegmentDemand[] segments;
  private final double[] groupShares;
  private final int[][] segmentsOf;

  private final TicketTerms terms;

  private CompiledDemand(
      SegmentDemand[] segments, double[] groupShares, int[][] segmentsOf, TicketTerms terms) {
    this.segments = segments;
    this.groupShares = groupShares;
    this.segmentsOf = segmentsOf;
    this.terms = terms;
  }

  public static CompiledDemand of(
      Forecast forecast, TicketTerms terms, ToIntFunction<String> productIndex) {
    List<ByPeriod> rivalPrices = forecast.rivals().stream().map(Rival::price).toList();
    Map<String, Integer> rivals = new HashMap<>();
    forecast.rivals().forEach(rival -> rivals.put(rival.id(), rivals.size()));
    Function<Demand.Logit, OutsideOptions> outside =
        logit ->
            OutsideOptions.of(
                logit,
                forecast.periods().size(),
                rivalPrices,
                id -> Objects.requireNonNull(rivals.get(id), id));
    SegmentDemand[] segments =
        forecast.segments().stream()
            .map(segment -> compile(segment, outside, terms, productIndex))
            .toArray(SegmentDemand[]::new);
    int[][] productsOf = Arrays.stream(segments).map(SegmentDemand::products).toArray(int[][]::new);
    return new CompiledDemand(
        segments,
        toArray(forecast.groupShares()),
        Incidence.transpose(productsOf, terms.products().size()),
        terms);
  }

  private static SegmentDemand compile(
      Segment segment,
      Function<Demand.Logit, OutsideOptions> outside,
      TicketTerms terms,
      ToIntFunction<String> productIndex) {
    double[] arrivals = toArray(segment.arrivals());
    double discount = segment.discount();
    return segment
        .demand()
        .match(
            logit ->
                LogitDemand.of(
                    logit, arrivals, discount, outside.apply(logit), terms, productIndex),
            willingness ->
                WillingnessDemand.of(
                    willingness,
                    arrivals,
                    discount,
                    terms,
                    productIndex.applyAsInt(willingness.product())));
  }

  static double[] toArray(List<Double> values) {
    double[] array = new double[values.size()];
    Arrays.setAll(array, values::get);
    return array;
  }

  public int segmentCount() {
    return segments.length;
  }

  public SegmentDemand segment(int segment) {
    return segments[segment];
  }

  public Stream<SegmentDemand> segments() {
    return Arrays.stream(segments);
  }

  /** The segments that consider a product. */
  public int[] segmentsOf(int product) {
    return segmentsOf[product];
  }

  /** The smallest markets, in the order of their first products. Each product is in one. */
  public List<Market> markets() {
    List<int[]> links = segments().map(SegmentDemand::products).toList();
    return Arrays.stream(Incidence.components(segmentsOf.length, links))
        .map(
            products ->
                new Market(
                    products,
                    Arrays.stream(products)
                        .flatMap(product -> Arrays.stream(segmentsOf[product]))
                        .distinct()
                        .toArray()))
        .toList();
  }

  /** Whether any customers of a market choose among its products. */
  public boolean hasChoice(Market market) {
    return Arrays.stream(market.segments())
        .anyMatch(segment -> segments[segment] instanceof LogitDemand);
  }

  /** A segment, for a method that requires all demand to be logit. */
  public LogitDemand logit(int segment) {
    return (LogitDemand) segments[segment];
  }

  /** The segments whose customers want this product or nothing, at up to a price of their own. */
  public List<WillingnessDemand> willingnessFor(int product) {
    List<WillingnessDemand> found = new ArrayList<>();
    for (int segment : segmentsOf[product]) {
      segments[segment].visit(logit -> {}, found::add);
    }
    return found;
  }

  /** The most products that any one segment considers. */
  public int maxOptions() {
    return segments().mapToInt(segment -> segment.products().length).max().orElse(0);
  }

  /** The expected customers of all segments in a period. */
  public double arrivals(int period) {
    return segments().mapToDouble(segment -> segment.arrivals(period)).sum();
  }

  public int largestParty() {
    return groupShares.length;
  }

  /** How many parties of this size come for each expected customer. */
  public double partiesPerCustomer(int size) {
    return groupShares[size - 1] / size;
  }

  /** The size of the average customer's party, which is a count's variance over its mean. */
  public double meanPartyOfACustomer() {
    return IntStream.rangeClosed(1, largestParty())
        .mapToDouble(size -> partiesPerCustomer(size) * size * size)
        .sum();
  }

  public boolean hasParties() {
    return Arrays.stream(groupShares).skip(1).anyMatch(share -> share > 0);
  }

  /** The customers who come if every segment's choice parameters were misjudged. */
  public CompiledDemand distorted(DoubleSupplier factors) {
    SegmentDemand[] distorted = new SegmentDemand[segments.length];
    Arrays.setAll(distorted, segment -> segments[segment].distorted(factors));
    return new CompiledDemand(distorted, groupShares, segmentsOf, terms);
  }

  /** The same customers if the rivals charged these prices, given by rival. */
  public CompiledDemand withRivalPrices(List<ByPeriod> prices) {
    return new CompiledDemand(
        segments().map(segment -> segment.withRivalPrices(prices)).toArray(SegmentDemand[]::new),
        groupShares,
        segmentsOf,
        terms);
  }

  public TicketTerms terms() {
    return terms;
  }

  /** What the operator keeps of a product's price from each segment that considers it. */
  public Stream<Margin> marginsOf(int product) {
    return Arrays.stream(segmentsOf[product])
        .mapToObj(at -> segments[at].margin(segments[at].optionOf(product)));
  }

  /**
   * The share of a product's posted price that the customers who consider it would pay, on average.
   */
  public double meanPaidShare(int product, int periods) {
    double customers = 0;
    double discounts = 0;
    for (int segment : segmentsOf[product]) {
      for (int period = 0; period < periods; period++) {
        customers += segments[segment].arrivals(period);
        discounts += segments[segment].arrivals(period) * segments[segment].discount();
      }
    }
    return customers > 0 ? 1 - discounts / customers : 1;
  }

  /** The margins of every option of every segment. */
  public Stream<Margin> margins() {
    return segments()
        .flatMap(
            segment -> IntStream.range(0, segment.products().length).mapToObj(segment::margin));
  }

  /** Whether there is no discount, refund or cost, so that every sale earns its posted price. */
  public boolean earnsPostedPrices() {
    return segments().allMatch(SegmentDemand::earnsPostedPrices);
  }
}
