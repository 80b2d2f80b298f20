package farebox.engine.policy.network;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.method.Settings;
import farebox.engine.pricing.PriceGrid;
import farebox.engine.work.Stopwatch;
import java.util.function.BooleanSupplier;

/** What an analyst may set on the network policies. */
final class NetworkSettings {

  static final Setting<Double> SEAT_SHARE =
      Setting.number(
          "seatShare",
          "Share of seats to sell",
          "Each cabin is sold up to this share of its seats. Above 1, some passengers stand.",
          1,
          0.8,
          1.2);

  static final Setting<Boolean> RESOLVE =
      Setting.flag(
          "resolve",
          "Solve again each period",
          "Whether the prices are worked out again from the seats left when a period starts.",
          true);

  static final Setting<Double> TIME_LIMIT =
      Setting.number(
          "timeLimit",
          "Time limit in seconds",
          "A solve that takes longer ends with its best prices so far, and so cannot be repeated to the digit. 0 sets no limit.",
          0,
          0,
          86_400);

  static final Setting<Double> PRICE_STEP =
      Setting.number(
          "priceStep",
          "Price step",
          "A product without a list of fares costs a multiple of this, or its lowest or highest price. 0 takes a round figure of a tenth to a quarter of a typical price.",
          0,
          0,
          1e12);

  private NetworkSettings() {}

  static PriceGrid coins(Problem problem) {
    return PriceGrid.ofCoins(problem.scenario());
  }

  static PriceGrid priceSteps(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    double step = problem.settings().get(PRICE_STEP);
    return coins(problem)
        .inStepsOf(step > 0 ? step : PriceGrid.roundFigure(scenario.priceScale() / 4));
  }

  /** Starts the clock, and tells from then on whether the time is up. */
  static BooleanSupplier deadline(Settings settings) {
    double limit = settings.get(TIME_LIMIT);
    var watch = new Stopwatch();
    return () -> limit > 0 && watch.seconds() > limit;
  }
}
