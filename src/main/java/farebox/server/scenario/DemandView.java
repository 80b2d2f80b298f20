package farebox.server.scenario;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.model.Cancellations;
import farebox.engine.model.NoShows;
import farebox.engine.model.Segment;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import farebox.server.web.PeriodText;
import farebox.server.web.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** When customers come, and how one segment answers the price. */
public final class DemandView {
  private static final int OFFERED_SEGMENTS = 200;
  private static final int CHARTED_SEGMENTS = 8;
  private static final int CURVES = 4;
  private static final int STEPS = 50;

  private final CompiledScenario scenario;
  private final List<Segment> segments;
  private final List<Integer> largest;
  private final int chosen;

  DemandView(CompiledScenario scenario, Query query) {
    this.scenario = scenario;
    segments = scenario.source().forecast().segments();
    double[] customers = segments.stream().mapToDouble(DemandView::customersOf).toArray();
    largest =
        IntStream.range(0, customers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(segment -> -customers[segment]))
            .limit(OFFERED_SEGMENTS)
            .toList();
    int asked = segments.stream().map(Segment::id).toList().indexOf(query.text("segment"));
    chosen = asked < 0 ? largest.get(0) : asked;
  }

  static double customersOf(Segment segment) {
    return segment.arrivals().stream().mapToDouble(Double::doubleValue).sum();
  }

  public List<String> segments() {
    return largest.stream().map(segment -> segments.get(segment).id()).toList();
  }

  public String segment() {
    return segments.get(chosen).id();
  }

  public double days() {
    return scenario.horizon().length();
  }

  public double levelSpread() {
    return scenario.source().forecast().levelSpread();
  }

  /** Sentences on those who book and do not travel; empty if everyone does. */
  public String refunds() {
    Cancellations cancellations = scenario.source().forecast().cancellations();
    NoShows noShows = scenario.source().forecast().noShows();
    List<String> sentences = new ArrayList<>();
    if (cancellations.share() > 0) {
      sentences.add(
          "%s of the bookings are cancelled, for a fee of %s."
              .formatted(
                  NumberText.finePercent(cancellations.share()),
                  Money.in(scenario.source().currency()).price(cancellations.fee())));
    }
    if (noShows.share() > 0) {
      sentences.add(
          "%s of the ticket holders do not turn up, and get %s back."
              .formatted(
                  NumberText.finePercent(noShows.share()),
                  noShows.refund() == 0 ? "nothing" : NumberText.percent(noShows.refund())));
    }
    return String.join(" ", sentences);
  }

  /** With a single period there is no course over time to show. */
  public boolean hasPeriods() {
    return scenario.horizon().periodCount() > 1;
  }

  public Chart bySegment() {
    List<Segment> shown = largest.stream().limit(CHARTED_SEGMENTS).map(segments::get).toList();
    return new BarChart(
        "Expected customers of the largest segments",
        shown.stream().map(Segment::id).toList(),
        Axis.count(
            shown.size() < segments.size()
                ? "Expected customers of the largest segments"
                : "Expected customers"),
        false,
        true,
        List.of(
            new BarChart.Series(
                "Customers", 0, shown.stream().map(DemandView::customersOf).toList())));
  }

  public Chart byPeriod() {
    List<Integer> periods = IntStream.range(0, scenario.horizon().periodCount()).boxed().toList();
    List<Double> customers = periods.stream().map(scenario.demand()::arrivals).toList();
    return new BarChart(
        "Expected customers in each period",
        periods.stream().map(this::span).toList(),
        Axis.count("Expected customers"),
        false,
        false,
        List.of(new BarChart.Series("Customers", 0, customers)));
  }

  public Chart byPrice() {
    int last = scenario.horizon().periodCount() - 1;
    int[] periods =
        IntStream.range(0, CURVES).map(curve -> curve * last / (CURVES - 1)).distinct().toArray();
    SegmentDemand demand = scenario.demand().segment(chosen);
    double[] prices = pricesFor(demand, periods);
    return new LineChart(
        "The share of the segment that buys at each price",
        Axis.money("Price", Money.in(scenario.source().currency())),
        Axis.percent("Customers who buy"),
        false,
        IntStream.range(0, periods.length)
            .mapToObj(
                curve ->
                    new LineChart.Series(
                        span(periods[curve]),
                        curve == 0 ? 0 : curve + 1,
                        curve(demand, periods[curve], prices)))
            .toList());
  }

  private String span(int period) {
    Horizon horizon = scenario.horizon();
    return PeriodText.of(horizon.start(period), horizon.end(period));
  }

  private double[] pricesFor(SegmentDemand demand, int[] periods) {
    double[] steps = demand.priceSteps(0, Double.POSITIVE_INFINITY);
    if (steps.length > 0) {
      return steps;
    }
    double top =
        Arrays.stream(periods)
            .mapToDouble(period -> highestWorthShowing(demand, period))
            .max()
            .orElse(0);
    return IntStream.rangeClosed(0, STEPS).mapToDouble(step -> top * step / STEPS).toArray();
  }

  private double highestWorthShowing(SegmentDemand demand, int period) {
    return IntStream.range(0, demand.products().length)
        .mapToDouble(
            option ->
                Math.min(
                    scenario.supply().highestPrice(demand.products()[option]),
                    demand.chokePrice(period, option)))
        .max()
        .orElse(0);
  }

  private List<LineChart.Point> curve(SegmentDemand demand, int period, double[] prices) {
    double[] offered = new double[scenario.supply().productCount()];
    double[] chances = new double[demand.products().length];
    return Arrays.stream(prices)
        .mapToObj(
            price -> {
              Arrays.fill(offered, price);
              demand.shares(period, offered, chances);
              return new LineChart.Point(price, 100 * Arrays.stream(chances).sum());
            })
        .toList();
  }
}
