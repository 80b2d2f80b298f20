package farebox.engine.policy.choice;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.SalesState;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Progress;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Improves bid prices by stochastic gradients on sample paths, in the manner of Chaneton and
 * Vulcano. The gradient vanishes far from every fare, so the sigmoid starts wide and narrows.
 * Immutable.
 */
final class GradientAscent {

  private static final int MAX_PATHS = 200;
  private static final int MIN_PATHS = 4;
  private static final double CUSTOMERS_ON_ALL_PATHS = 400_000;

  /** The sigmoid's last width, as a share of a typical price. */
  private static final double NARROW = 0.02;

  /** How much of a leg's mean squared gradient, which scales its steps, carries over. */
  private static final double MEMORY = 0.9;

  private static final int STEPS_PER_JUDGING_PATH = 4;

  /** Bid prices, and the mean revenue of the paths under them. */
  record Result(double[] bidPrices, double revenue) {}

  private final CompiledScenario scenario;
  private final double priceScale;
  private final List<CustomerPath> paths;
  private final int maxPreferences;

  GradientAscent(CompiledScenario scenario, SalesState from) {
    this.scenario = scenario;
    priceScale = scenario.priceScale();
    var simulator = Simulator.forPlanning(scenario, from);
    double affordable = CUSTOMERS_ON_ALL_PATHS / (1 + scenario.expectedCustomers());
    paths =
        IntStream.range(0, (int) Math.max(MIN_PATHS, Math.min(MAX_PATHS, affordable)))
            .mapToObj(number -> CustomerPath.draw(scenario.supply(), simulator, number))
            .toList();
    maxPreferences = paths.stream().mapToInt(path -> path.products().length).max().orElse(0);
  }

  /**
   * Climbs from some bid prices, and keeps those if they earn more.
   *
   * @param width the sigmoid's first width, as a share of a typical price
   */
  Result improve(double[] start, SalesState sales, int steps, double width, Progress progress) {
    var smooth = new SmoothSales(scenario.supply(), sales, maxPreferences);
    double[] bidPrices = start.clone();
    double[] squares = new double[start.length];
    for (int step = 0; step < steps; step++) {
      progress.report(step / (double) steps);
      double now = priceScale * width / (1 + (width / NARROW - 1) * step / steps);
      smooth.post(bidPrices, now);
      double[] gradient = smooth.gradient(paths.get(step % paths.size()));
      for (int leg = 0; leg < gradient.length; leg++) {
        double square = gradient[leg] * gradient[leg];
        squares[leg] = step == 0 ? square : MEMORY * squares[leg] + (1 - MEMORY) * square;
        if (squares[leg] > 0) {
          double move = now / 2 * gradient[leg] / Math.sqrt(squares[leg]);
          bidPrices[leg] = Math.max(0, bidPrices[leg] + move);
        }
      }
    }
    int judges = Math.min(paths.size(), 1 + steps / STEPS_PER_JUDGING_PATH);
    Result before = judge(smooth, start, judges);
    Result after = judge(smooth, bidPrices, judges);
    return after.revenue() > before.revenue() ? after : before;
  }

  private Result judge(SmoothSales smooth, double[] bidPrices, int judges) {
    smooth.post(bidPrices, 0);
    List<CustomerPath> last = paths.subList(paths.size() - judges, paths.size());
    return new Result(bidPrices, last.stream().mapToDouble(smooth::sell).sum() / judges);
  }
}
