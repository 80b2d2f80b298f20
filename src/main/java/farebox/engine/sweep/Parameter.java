package farebox.engine.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Coaches;
import farebox.engine.model.Network;
import farebox.engine.pricing.PriceGrid;
import farebox.engine.pricing.Splits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a sweep varies. Most change the scenario, so the policies plan for the change; the stresses
 * change only the simulated customers, so the policies are surprised.
 */
public enum Parameter {
  DEMAND(
      "demand", "Demand", Unit.FACTOR, "More or fewer customers, and the policies plan for them."),
  CAPACITY(
      "capacity",
      "Capacity",
      Unit.FACTOR,
      "More or fewer seats in each cabin, or coaches that each train may run."),
  SCALE(
      "scale",
      "Demand and capacity",
      Unit.FACTOR,
      "Both grow together, so that chance matters less."),
  STANDING_PENALTY(
      "standing-penalty",
      "Standing penalty",
      Unit.MONEY,
      "The cost put on one passenger standing for one leg. It buys less congestion with profit."),
  COACH_COST(
      "coach-cost", "Coach cost", Unit.MONEY, "The cost of running one coach, on every train."),
  PRICE_SENSITIVITY(
      "price-sensitivity",
      "Price sensitivity",
      Unit.FACTOR,
      "Customers mind every price this many times as much."),
  ACTUAL_DEMAND(
      "actual-demand",
      "Actual demand",
      Unit.FACTOR,
      "More or fewer customers come than the policies planned for."),
  DEMAND_SHOCK(
      "demand-shock",
      "Demand shock",
      Unit.SHARE,
      "The standard deviation of a swing that all journeys share on a departure."),
  FORECAST_ERROR(
      "forecast-error",
      "Forecast error",
      Unit.SHARE,
      "What customers would pay or choose is misjudged by up to this share."),
  CANCELLATIONS(
      "cancellations",
      "Cancellations",
      Unit.SHARE,
      "The share of bookings that are given back before departure."),
  RIVAL_PRICES(
      "rival-prices",
      "Rivals' price level",
      Unit.FACTOR,
      "Rivals charge this many times as much, and the policies plan for it."),
  SELLING_LIMIT(
      "selling-limit",
      "Selling limit",
      Unit.FACTOR,
      "Each cabin may hold this many times as many tickets as it has seats."),
  SPLIT_SHARE(
      "split-share",
      "Ticket splitting",
      Unit.SHARE,
      "The share of customers who buy two shorter tickets where that saves money.");

  /** What a value means: times the scenario's own, an amount in its currency, or a share of 1. */
  public enum Unit {
    FACTOR,
    MONEY,
    SHARE
  }

  private final String id;
  private final String title;
  private final Unit unit;
  private final String meaning;

  Parameter(String id, String title, Unit unit, String meaning) {
    this.id = id;
    this.title = title;
    this.unit = unit;
    this.meaning = meaning;
  }

  public static Optional<Parameter> withId(String id) {
    return Arrays.stream(values()).filter(parameter -> parameter.id.equals(id)).findFirst();
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(Parameter::id).toList();
  }

  /** The name that scripts use; it never changes. */
  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Unit unit() {
    return unit;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether it changes the run's conditions, and leaves the scenario alone. */
  public boolean isStress() {
    return this == ACTUAL_DEMAND || unit == Unit.SHARE;
  }

  public boolean appliesTo(CompiledScenario scenario) {
    return lacking(scenario).isEmpty();
  }

  /** What it varies, if the scenario has none of that. */
  Optional<String> lacking(CompiledScenario scenario) {
    Network network = scenario.source().network();
    return switch (this) {
      case STANDING_PENALTY, COACH_COST ->
          unless(coaches(scenario).findAny().isPresent(), "trains whose coaches are a decision");
      case RIVAL_PRICES ->
          unless(!scenario.source().forecast().rivals().isEmpty(), "rivals in the forecast");
      case SELLING_LIMIT ->
          unless(
              network.legs().stream().anyMatch(leg -> !leg.cabins().isEmpty()),
              "legs with fixed seats");
      case SPLIT_SHARE ->
          unless(
              !Splits.among(network.products()).all().isEmpty(),
              "a journey that two shorter tickets cover");
      default -> Optional.empty();
    };
  }

  private static Optional<String> unless(boolean present, String what) {
    return present ? Optional.empty() : Optional.of(what);
  }

  /** A few values around the scenario's own, for a first look. */
  public List<Double> suggestedValues(CompiledScenario scenario) {
    return switch (this) {
      case DEMAND -> List.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0);
      case CAPACITY, PRICE_SENSITIVITY, ACTUAL_DEMAND, RIVAL_PRICES ->
          List.of(0.6, 0.8, 1.0, 1.2, 1.4);
      case SELLING_LIMIT -> List.of(1.0, 1.03, 1.06, 1.1, 1.15, 1.2);
      case SPLIT_SHARE -> List.of(0.0, 0.25, 0.5, 0.75, 1.0);
      case SCALE -> List.of(1.0, 2.0, 4.0, 8.0);
      case DEMAND_SHOCK, FORECAST_ERROR, CANCELLATIONS -> List.of(0.0, 0.1, 0.2, 0.3, 0.4);
      case STANDING_PENALTY -> multiples(scenario, Coaches::standingPenalty, 0, 0.5, 1, 2, 4, 8);
      case COACH_COST -> multiples(scenario, Coaches::cost, 0.25, 0.5, 1, 1.5, 2, 4);
    };
  }

  private static List<Double> multiples(
      CompiledScenario scenario, ToDoubleFunction<Coaches> amount, double... factors) {
    double own = coaches(scenario).mapToDouble(amount).max().orElse(0);
    double unit = own > 0 ? own : PriceGrid.roundFigure(scenario.priceScale() / 4);
    return Arrays.stream(factors).mapToObj(factor -> factor * unit).toList();
  }

  private static Stream<Coaches> coaches(CompiledScenario scenario) {
    return scenario.source().network().services().stream()
        .flatMap(service -> Stream.ofNullable(service.coaches()));
  }
}
