package farebox.engine.forecast;

import farebox.engine.compiled.Horizon;
import farebox.engine.model.Demand;
import farebox.engine.model.Product;
import farebox.engine.model.Segment;
import farebox.engine.timetable.UniqueNames;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The segments of a forecast as they are fitted, and what is said about them on the way. */
final class FittedDemand {
  /** Below this {@link MarketSales#evidence}, an elasticity is uncertain by more than 1. */
  static final double MIN_EVIDENCE = 1;

  /** Below this, by more than 0.5. */
  static final double GOOD_EVIDENCE = 4;

  private static final MathContext DIGITS = new MathContext(6);

  /** The percent of its sales that a product loses to a price one percent higher. */
  record Elasticity(double early, double late) {}

  final Horizon horizon;
  final Gaps gaps;
  private final List<Segment> segments = new ArrayList<>();
  private final UniqueNames ids = new UniqueNames();
  private final Map<String, Elasticity> elasticities = new HashMap<>();

  FittedDemand(Horizon horizon, Gaps gaps) {
    this.horizon = horizon;
    this.gaps = gaps;
  }

  List<Segment> segments() {
    return segments;
  }

  @Nullable Elasticity elasticity(Product product) {
    return elasticities.get(product.id());
  }

  void setElasticity(Product product, double early, double late) {
    elasticities.put(product.id(), new Elasticity(early, late));
  }

  /** Adds a segment whose customers come at a rate a day in each period. */
  void add(String name, IntToDoubleFunction rate, Demand demand) {
    segments.add(
        new Segment(
            ids.take(name),
            byPeriod(period -> rate.applyAsDouble(period) * horizon.days(period)),
            demand));
  }

  List<Double> byPeriod(IntToDoubleFunction value) {
    return IntStream.range(0, horizon.periodCount())
        .mapToObj(period -> rounded(value.applyAsDouble(period)))
        .toList();
  }

  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }

  /** Whether an option has sales to fit. If not, that is noted. */
  boolean hasSales(MarketSales market, int option) {
    boolean offered = market.spellsOffering(option).anyMatch(spell -> spell.days > 0);
    if (offered && market.sold(option) > 0) {
      return true;
    }
    gaps.add(offered ? Gap.NEVER_SOLD : Gap.NEVER_ON_SALE, market.products.get(option).id());
    return false;
  }

  /** Adds an option whose price varied too little, and says so unless it has only one fare. */
  void addWithoutEvidence(MarketSales market, int option) {
    Product product = market.products.get(option);
    DoubleSummaryStatistics prices = market.pricesOffered(option);
    if (product.pricing().lowest() < product.pricing().highest()) {
      gaps.add(
          prices.getMin() == prices.getMax() ? Gap.PRICE_NEVER_CHANGED : Gap.PRICE_BY_CALENDAR,
          product.id());
    }
    addAsSeen(market, option);
  }

  /**
   * Adds only the demand that an option is known to have: those who bought at the usual price would
   * have bought at a lower one too, and nothing is claimed about a higher one.
   */
  void addAsSeen(MarketSales market, int option) {
    double[] days = new double[horizon.periodCount()];
    double[] sold = new double[days.length];
    Spell[] longest = new Spell[days.length];
    market
        .spellsOffering(option)
        .forEach(
            spell -> {
              days[spell.period] += spell.days;
              sold[spell.period] += spell.sold[option];
              if (longest[spell.period] == null || spell.days > longest[spell.period].days) {
                longest[spell.period] = spell;
              }
            });
    List<Double> prices =
        Arrays.stream(longest)
            .filter(Objects::nonNull)
            .map(spell -> spell.prices[option])
            .distinct()
            .sorted()
            .toList();
    List<List<Double>> shares =
        Arrays.stream(longest)
            .map(
                usual ->
                    prices.stream()
                        .map(price -> usual == null || price <= usual.prices[option] ? 1.0 : 0.0)
                        .toList())
            .toList();
    String id = market.products.get(option).id();
    if (Arrays.stream(days).anyMatch(onSale -> onSale == 0)) {
      gaps.add(Gap.PERIOD_UNSEEN, id);
    }
    add(
        id,
        period -> days[period] == 0 ? 0 : sold[period] / days[period],
        new Demand.Willingness(id, prices, shares));
  }
}
