package farebox.engine.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Coaches;
import farebox.engine.pricing.PriceGrid;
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
      "The share of bookings that are given back before departure.");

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

  /** The amounts of money belong to coaches, which not every scenario has. */
  public boolean appliesTo(CompiledScenario scenario) {
    return unit != Unit.MONEY || coaches(scenario).findAny().isPresent();
  }

  /** A few values around the scenario's own, for a first look. */
  public List<Double> suggestedValues(CompiledScenario scenario) {
    return switch (this) {
      case DEMAND -> List.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0);
      case CAPACITY, PRICE_SENSITIVITY, ACTUAL_DEMAND -> List.of(0.6, 0.8, 1.0, 1.2, 1.4);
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
