package farebox.benchmark;

import farebox.engine.Fixtures;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.numeric.Exponentials;
import farebox.engine.policy.network.NetworkPolicy;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;

/** How network pricing's time and memory grow, and how tight its bounds are. */
final class NetworkBenchmark implements Benchmark {

  private static final double MEBIBYTE = 1 << 20;

  @Override
  public String name() {
    return "network";
  }

  @Override
  public void run(Report report) {
    try (Workers workers = Workers.allCores()) {
      solve(report, "top400, first solve", Fixtures.indexed("top400"), workers);
      solve(report, "top50", Fixtures.indexed("top50"), workers);
      solve(report, "top400", Fixtures.indexed("top400"), workers);
      solve(report, "top400, one thread", Fixtures.indexed("top400"), Workers.SERIAL);
      var tenfold = CompiledScenario.of(new DisjointCopies(10).of(Fixtures.scenario("top400")));
      solve(report, "ten copies of top400", tenfold, workers);
      for (String name : List.of("mixed-low", "mixed-base", "mixed-high", "corridor", "top400")) {
        bounds(report, name, workers);
      }
    }
    exponentials(report);
  }

  /** Memory is the heap in use, after a collection, once the search has all its arrays. */
  private static void solve(
      Report report, String name, CompiledScenario scenario, Workers workers) {
    Problem problem = Problem.fromStart(scenario).using(workers, Progress.NONE);
    double seconds = Report.seconds(() -> NetworkPolicy.ROUNDED_TO_CENT.solve(problem));
    double options = scenario.optionCount();
    report.figure(name, seconds, "s", format("%.2f µs an option", 1e6 * seconds / options));
    long before = liveBytes();
    try {
      NetworkPolicy.ROUNDED_TO_CENT.solve(
          problem.using(
              workers,
              done -> {
                double bytes = liveBytes() - before;
                report.figure(
                    "  heap beyond the scenario",
                    bytes / MEBIBYTE,
                    "MiB",
                    format("%.0f bytes an option", bytes / options));
                throw new CancellationException();
              }));
    } catch (CancellationException measured) {
      report.figure("  heap before the solve", before / MEBIBYTE, "MiB", "");
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void bounds(Report report, String name, Workers workers) {
    Problem problem = Problem.fromStart(Fixtures.indexed(name)).using(workers, Progress.NONE);
    double plan = NetworkPolicy.ROUNDED_TO_CENT.solve(problem).report().objective();
    for (String id :
        List.of("segment-prices", "linked-prices", "price-intervals", "price-envelopes")) {
      var watch = new Stopwatch();
      double bound = Catalogue.bound(id).orElseThrow().compute(problem).value();
      report.figure(
          name + ", " + id,
          100 * (bound / plan - 1),
          "% over plan",
          format("in %.2f s", watch.seconds()));
    }
  }

  private static void exponentials(Report report) {
    double[] utilities = new Random(1).doubles(4000, -10, 3).toArray();
    double[] weights = new double[utilities.length];
    double vector =
        Report.warmSeconds(
            20_001,
            () -> {
              System.arraycopy(utilities, 0, weights, 0, weights.length);
              Exponentials.inPlace(weights);
            });
    double plain =
        Report.warmSeconds(5001, () -> Arrays.setAll(weights, at -> Math.exp(utilities[at])));
    report.figure(
        "one exponential, vectorised",
        1e9 * vector / weights.length,
        "ns",
        format("Math.exp %.2f", 1e9 * plain / weights.length));
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
