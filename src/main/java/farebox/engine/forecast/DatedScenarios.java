package farebox.engine.forecast;

import farebox.engine.forecast.exposure.Bins;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Period;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.validation.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Scales the scenario of the mean departure to that of a date. */
final class DatedScenarios {
  /** The days before departure on which a period may start. */
  private static final double[] PERIOD_STARTS = {
    336, 224, 168, 112, 84, 56, 42, 28, 20, 14, 10, 7, 5, 4, 3, 2, 1.5, 1, 0.5, 0.25
  };

  /** The most that a scenario may state. */
  private static final double MAX_SPREAD = 2;

  private final Scenario typical;
  private final String networkName;
  private final Map<String, Integer> positions = new HashMap<>();

  DatedScenarios(Scenario typical, String networkName) {
    this.typical = typical;
    this.networkName = networkName;
    typical.network().products().forEach(product -> positions.put(product.id(), positions.size()));
  }

  /** Periods that narrow towards departure, but no further than the bins do. */
  static List<Period> periods(Bins bins) {
    double finest = bins.days(bins.count() - 1);
    return DoubleStream.concat(
            DoubleStream.of(bins.horizon()),
            DoubleStream.of(PERIOD_STARTS)
                .filter(start -> start < 0.9 * bins.horizon() && start >= finest))
        .mapToObj(start -> new Period(start, null))
        .toList();
  }

  /**
   * The network of a scenario, with periods but no customers yet. Its no-shows stay, as sales do
   * not show them.
   */
  static Scenario blank(Scenario base, List<Period> periods, LocalDate asOf) {
    return new Scenario(
        Wording.shortened(base.name()) + ", typical departure",
        "Estimated from the sales known on " + asOf + ".",
        base.currency(),
        base.network(),
        new Forecast(periods, Forecast.SINGLES, List.of()).withNoShows(base.forecast().noShows()));
  }

  Scenario typical() {
    return typical;
  }

  /** Takes each product's level, which is 0 where it is not for sale. */
  Scenario on(LocalDate date, IntToDoubleFunction levelOfProduct, double levelSpread) {
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : typical.forecast().segments()) {
      Map<String, Double> levels =
          segment.demand().products().stream()
              .collect(
                  Collectors.toMap(
                      id -> id,
                      id ->
                          levelOfProduct.applyAsDouble(Objects.requireNonNull(positions.get(id)))));
      Set<String> withdrawn =
          levels.keySet().stream()
              .filter(id -> levels.getOrDefault(id, 0.0) == 0)
              .collect(Collectors.toSet());
      double level =
          levels.values().stream()
              .mapToDouble(each -> each)
              .filter(each -> each > 0)
              .average()
              .orElse(0);
      // Among competing services, the one that is busier on this date wins more of the customers.
      Demand demand =
          segment
              .demand()
              .without(withdrawn)
              .map(left -> left.withAppeal(id -> levels.getOrDefault(id, level) / level))
              .orElse(segment.demand());
      List<Double> arrivals =
          segment.arrivals().stream().map(each -> FittedDemand.rounded(each * level)).toList();
      segments.add(segment.withArrivals(arrivals).withDemand(demand));
    }
    return new Scenario(
        Wording.shortened(networkName) + ", " + date,
        typical.description(),
        typical.currency(),
        typical.network(),
        typical
            .forecast()
            .withSegments(segments)
            .withLevelSpread(FittedDemand.rounded(Math.min(MAX_SPREAD, levelSpread))));
  }
}
