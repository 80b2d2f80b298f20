package farebox.engine.demand;

import farebox.engine.model.Forecast;
import farebox.engine.model.Segment;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A forecast's segments and parties, with products and segments known by number. */
public final class CompiledDemand {

  private final SegmentDemand[] segments;
  private final double[] groupShares;
  private final int[][] segmentsOf;

  private CompiledDemand(SegmentDemand[] segments, double[] groupShares, int[][] segmentsOf) {
    this.segments = segments;
    this.groupShares = groupShares;
    this.segmentsOf = segmentsOf;
  }

  public static CompiledDemand of(
      Forecast forecast, int products, ToIntFunction<String> productIndex) {
    SegmentDemand[] segments =
        forecast.segments().stream()
            .map(segment -> compile(segment, productIndex))
            .toArray(SegmentDemand[]::new);
    int[][] productsOf = Arrays.stream(segments).map(SegmentDemand::products).toArray(int[][]::new);
    return new CompiledDemand(
        segments, toArray(forecast.groupShares()), Incidence.transpose(productsOf, products));
  }

  private static SegmentDemand compile(Segment segment, ToIntFunction<String> productIndex) {
    double[] arrivals = toArray(segment.arrivals());
    return segment
        .demand()
        .match(
            logit -> LogitDemand.of(logit, arrivals, productIndex),
            willingness ->
                WillingnessDemand.of(
                    willingness, arrivals, productIndex.applyAsInt(willingness.product())));
  }

  static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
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
    return new CompiledDemand(distorted, groupShares, segmentsOf);
  }
}
