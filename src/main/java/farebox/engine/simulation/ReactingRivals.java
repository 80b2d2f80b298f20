package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.Logit;
import farebox.engine.demand.OutsideOptions;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.model.ByPeriod;
import farebox.engine.model.Rival;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Rivals who look at the operator's prices once a day and at the start of each period, and set
 * their own until they look again. They have seats for everyone and no costs.
 */
final class ReactingRivals {

  /** On a short horizon, they look this often in all. */
  private static final int MIN_LOOKS = 16;

  private static final double PRECISION = 1e-6;
  private static final int MAX_EVALUATIONS = 200;

  /**
   * A segment's customers, of whom a rival gets the share that {@code Logit.share(attraction −
   * sensitivity × price)} gives.
   */
  private record RivalDemand(double customers, double attraction, double sensitivity) {}

  private final CompiledScenario scenario;
  private final Conditions.RivalReaction reaction;
  private final List<Rival> rivals;
  private final double daysBetweenLooks;

  /**
   * By product: the price that the forecast's rivals answer, and what they last saw as a multiple
   * of it.
   */
  private final double[] usual;

  private final double[] seen;
  private double nextLook = Double.POSITIVE_INFINITY;

  ReactingRivals(CompiledScenario scenario, Conditions.RivalReaction reaction) {
    this.scenario = scenario;
    this.reaction = reaction;
    rivals = scenario.source().forecast().rivals();
    daysBetweenLooks = Math.min(1, scenario.horizon().length() / MIN_LOOKS);
    usual =
        scenario.source().network().products().stream()
            .mapToDouble(product -> Objects.requireNonNullElse(product.currentPrice(), 0.0))
            .toArray();
    seen = new double[usual.length];
    Arrays.fill(seen, 1);
  }

  boolean looksAt(double daysLeft) {
    return daysLeft <= nextLook;
  }

  /** The demand once the rivals have answered the prices that are on offer now. */
  CompiledDemand answer(CompiledDemand demand, SalesDesk desk) {
    int period = desk.sales().period();
    double lastWhole = Math.ceil(desk.sales().daysLeft() / daysBetweenLooks) - 1;
    nextLook = Math.max(scenario.horizon().end(period), lastWhole * daysBetweenLooks);
    double[] offers =
        IntStream.range(0, usual.length).mapToDouble(product -> desk.price(product, 1)).toArray();
    double[] prices =
        reaction.bestPrice()
            ? bestPrices(demand, period, offers)
            : followed(demand, period, offers);
    return demand.withRivalPrices(Arrays.stream(prices).mapToObj(ByPeriod::constant).toList());
  }

  /** Each rival follows the mean change in the prices that its own customers consider. */
  private double[] followed(CompiledDemand demand, int period, double[] offers) {
    note(offers);
    double[] change = new double[rivals.size()];
    double[] customers = new double[rivals.size()];
    demand
        .segments()
        .forEach(
            segment -> {
              double own =
                  Arrays.stream(segment.products())
                      .mapToDouble(product -> seen[product] - 1)
                      .average()
                      .orElse(0);
              for (int rival : segment.outside().rivals()) {
                change[rival] += segment.arrivals(period) * own;
                customers[rival] += segment.arrivals(period);
              }
            });
    return IntStream.range(0, rivals.size())
        .mapToDouble(
            rival ->
                rivals.get(rival).price().in(period)
                    * (customers[rival] > 0
                        ? 1 + reaction.follow() * change[rival] / customers[rival]
                        : 1))
        .toArray();
  }

  /**
   * A product without a current price is measured from its first, and a closed one stays at its
   * last.
   */
  private void note(double[] offers) {
    for (int product = 0; product < offers.length; product++) {
      if (offers[product] != Control.CLOSED) {
        usual[product] = usual[product] > 0 ? usual[product] : offers[product];
        seen[product] = usual[product] > 0 ? offers[product] / usual[product] : 1;
      }
    }
  }

  /** Each rival takes the others' prices as they stand. */
  private double[] bestPrices(CompiledDemand demand, int period, double[] offers) {
    List<List<RivalDemand>> byRival =
        rivals.stream().<List<RivalDemand>>map(rival -> new ArrayList<>()).toList();
    demand
        .segments()
        .filter(segment -> segment.arrivals(period) > 0)
        .forEach(segment -> addDemand(segment, period, offers, byRival));
    return IntStream.range(0, rivals.size())
        .mapToDouble(rival -> bestPrice(byRival.get(rival), rivals.get(rival).price().in(period)))
        .toArray();
  }

  private static void addDemand(
      SegmentDemand segment, int period, double[] offers, List<List<RivalDemand>> byRival) {
    OutsideOptions outside = segment.outside();
    double ours = 0;
    for (int option = 0; option < segment.products().length; option++) {
      ours += segment.weight(period, option, offers[segment.products()[option]]);
    }
    for (int option = 0; option < outside.rivals().length; option++) {
      double others = ours + Math.max(Math.ulp(1.0), 1 - outside.share(period, option));
      byRival
          .get(outside.rivals()[option])
          .add(
              new RivalDemand(
                  segment.arrivals(period),
                  outside.attraction(period, option) - Math.log(others),
                  outside.sensitivity(period, option)));
    }
  }

  /**
   * The best price lies between those of its segments. Where nobody minds the price, it keeps the
   * forecast's.
   */
  private static double bestPrice(List<RivalDemand> demand, double forecast) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (RivalDemand one : demand) {
      if (one.sensitivity() > 0) {
        lowest = Math.min(lowest, 1 / one.sensitivity());
        highest = Math.max(highest, Math.max(2, one.attraction()) / one.sensitivity());
      }
    }
    if (highest == 0) {
      return forecast;
    }
    if (slope(demand, highest) >= 0) {
      return highest;
    }
    return new BrentSolver(PRECISION * lowest)
        .solve(MAX_EVALUATIONS, price -> slope(demand, price), lowest, highest);
  }

  /** How a rival's revenue changes with its price. */
  private static double slope(List<RivalDemand> demand, double price) {
    double slope = 0;
    for (RivalDemand one : demand) {
      double share = Logit.share(one.attraction() - one.sensitivity() * price);
      slope += one.customers() * share * (1 - one.sensitivity() * price * (1 - share));
    }
    return slope;
  }
}
