package farebox.engine.forecast;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.Gap;
import farebox.engine.forecast.exposure.Gaps;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.forecast.response.Elasticities;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.timetable.UniqueNames;
import farebox.engine.validation.Limits;
import farebox.engine.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a fitted response to price as the scenario of a departure of level 1. */
final class FittedDemand {
  private static final MathContext DIGITS = new MathContext(6);

  /** A product that may take any price is given so many, reaching so far beyond those tried. */
  private static final int LISTED_PRICES = 24;

  private static final double REACH = 1.6;

  /** A best price is far from those tried if it lies beyond them by this factor. */
  private static final double FAR = 1.25;

  private final Scenario blank;
  private final Horizon horizon;
  private final Exposure exposure;
  private final PriceResponse response;
  private final Gaps gaps;
  private final List<Double> groupShares;
  private final List<Segment> segments = new ArrayList<>();
  private final UniqueNames ids = new UniqueNames();
  private final Map<String, Elasticities> elasticities = new HashMap<>();

  /** Takes a scenario with the network and the periods, but no segments. */
  FittedDemand(Scenario blank, Exposure exposure, PriceResponse response, Gaps gaps) {
    this.blank = blank;
    this.horizon = CompiledScenario.of(blank).horizon();
    this.exposure = exposure;
    this.response = response;
    this.gaps = gaps;
    groupShares = groupShares(exposure);
  }

  /** The share of customers who came in parties of 1, 2, 3 and so on. */
  private static List<Double> groupShares(Exposure exposure) {
    double[] seats = new double[Limits.PARTY_SIZE];
    int largest = 0;
    for (ObservedDeparture departure : exposure.departures()) {
      for (int sale = 0; sale < departure.saleCount(); sale++) {
        int party = (int) Math.min(departure.saleSeats(sale), Limits.PARTY_SIZE);
        seats[party - 1] += departure.saleSeats(sale);
        largest = Math.max(largest, party);
      }
    }
    double all = Arrays.stream(seats).sum();
    return exposure.dispersion() == 1
        ? Forecast.SINGLES
        : Arrays.stream(seats, 0, largest).mapToObj(each -> each / all).toList();
  }

  /** Adds the segments: with a market share, a logit for each market whose sales bear one. */
  FittedDemand fit(@Nullable Double marketShare, Progress progress) {
    Set<String> chosen = marketShare == null ? Set.of() : fitChoices(marketShare, progress);
    for (int product = 0; product < exposure.productCount(); product++) {
      String id = exposure.assortment().product(product).id();
      if (exposure.sold(product) == 0) {
        gaps.add(exposure.days(product) > 0 ? Gap.NEVER_SOLD : Gap.NEVER_ON_SALE, id);
      } else if (!chosen.contains(id)) {
        addWillingness(product);
      }
    }
    return this;
  }

  private Set<String> fitChoices(double marketShare, Progress progress) {
    List<MarketSales> markets =
        new MarketTally(blank.network(), response.fitted(), horizon, true).markets(response::level);
    Set<String> chosen = new HashSet<>();
    for (int at = 0; at < markets.size(); at++) {
      double done = (double) at / markets.size();
      MarketSales market = markets.get(at);
      if (new LogitFit(market, marketShare, this).fit(() -> progress.report(done))) {
        market.products.forEach(product -> chosen.add(product.id()));
      } else if (!market.spells().isEmpty()) {
        gaps.add(Gap.NO_CHOICE_MODEL, market.name);
      }
    }
    return chosen;
  }

  private void addWillingness(int index) {
    Product product = blank.network().products().get(index);
    List<Double> prices = listedPrices(index, product.pricing());
    double[][] seats = new double[horizon.periodCount()][];
    Arrays.setAll(
        seats,
        period ->
            prices.stream()
                .mapToDouble(
                    price ->
                        response.seats(index, price, horizon.start(period), horizon.end(period)))
                .toArray());
    List<List<Double>> shares =
        Arrays.stream(seats)
            .map(row -> DoubleStream.of(row).mapToObj(each -> rounded(each / row[0])).toList())
            .toList();
    add(
        product.id(),
        period -> seats[period][0],
        new Demand.Willingness(product.id(), prices, shares));
    if (response.fromData() >= PriceResponse.MOSTLY_ASSUMED) {
      setElasticity(
          product, usualElasticity(index, 0), usualElasticity(index, horizon.periodCount() - 1));
    }
    noteGaps(index, prices, seats);
  }

  private double usualElasticity(int product, int period) {
    int bin = exposure.bins().at((horizon.start(period) + horizon.end(period)) / 2);
    return response.elasticity(product, bin, response.usualPrice(product, bin)).value();
  }

  private List<Double> listedPrices(int product, Pricing pricing) {
    if (pricing instanceof Pricing.Fares fares && fares.highest() > 0) {
      return fares.prices().stream().filter(fare -> fare > 0).distinct().toList();
    }
    DoubleSummaryStatistics tried = exposure.pricesTried(product);
    tried.accept(response.usualPrice(product, exposure.bins().count() / 2));
    double highest =
        Math.max(pricing.lowest(), Math.min(pricing.highest(), tried.getMax() * REACH));
    double lowest = Math.min(highest, Math.max(pricing.lowest(), tried.getMin() / REACH));
    if (highest == 0) {
      return List.of(tried.getMax());
    }
    return IntStream.range(0, LISTED_PRICES)
        .mapToDouble(at -> rounded(lowest * Math.pow(highest / lowest, at / (LISTED_PRICES - 1.0))))
        .map(price -> Math.max(lowest, Math.min(highest, price)))
        .distinct()
        .boxed()
        .toList();
  }

  private void noteGaps(int product, List<Double> prices, double[][] seats) {
    String id = exposure.assortment().product(product).id();
    if (prices.size() > 1 && exposure.pricesTried(product).getCount() == 1) {
      gaps.add(Gap.PRICE_NEVER_CHANGED, id);
    }
    boolean unseen = false;
    boolean untried = false;
    for (int period = 0; period < seats.length; period++) {
      double[] sales = seats[period];
      double best =
          IntStream.range(0, sales.length)
              .boxed()
              .max(Comparator.comparingDouble(at -> sales[at] * prices.get(at)))
              .map(prices::get)
              .orElseThrow();
      DoubleSummaryStatistics tried =
          exposure.pricesTried(product, horizon.start(period), horizon.end(period));
      unseen |= tried.getCount() == 0;
      untried |=
          tried.getCount() > 0 && (best > FAR * tried.getMax() || best < tried.getMin() / FAR);
    }
    if (untried) {
      gaps.add(Gap.BEST_PRICE_UNTRIED, id);
    }
    if (unseen && exposure.pricesTried(product).getCount() > 0) {
      gaps.add(Gap.PERIOD_EXTRAPOLATED, id);
    }
  }

  Scenario scenario() {
    return blank.withForecast(new Forecast(blank.forecast().periods(), groupShares, segments));
  }

  Horizon horizon() {
    return horizon;
  }

  Gaps gaps() {
    return gaps;
  }

  /** In the first period and the last; null where the history does not tell. */
  @Nullable Elasticities elasticity(Product product) {
    return elasticities.get(product.id());
  }

  void setElasticity(Product product, double early, double late) {
    elasticities.put(product.id(), new Elasticities(early, late));
  }

  /** Adds a segment with so many customers in each period. */
  void add(String name, IntToDoubleFunction arrivals, Demand demand) {
    segments.add(new Segment(ids.take(name), byPeriod(arrivals), demand));
  }

  List<Double> byPeriod(IntToDoubleFunction value) {
    return IntStream.range(0, horizon.periodCount())
        .mapToObj(period -> rounded(value.applyAsDouble(period)))
        .toList();
  }

  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
