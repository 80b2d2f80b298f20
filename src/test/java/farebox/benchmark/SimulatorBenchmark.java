package farebox.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The simulator's speed and memory, and the fluid solve that the re-solving policies lean on. */
final class SimulatorBenchmark implements Benchmark {

  private static final int REPLICATIONS = 1000;

  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public void run(Report report) {
    CompiledScenario scenario = Fixtures.indexed("shinkansen-high");
    Plan plan = Fixtures.solve(scenario, "static-fixed");
    var runner = new Runner(scenario, RunRequest.of(List.of("static-fixed"), REPLICATIONS, 1));
    double customers = REPLICATIONS * scenario.expectedCustomers();
    double seconds =
        Report.warmSeconds(
            3,
            () ->
                runner.simulateFor(
                    Double.POSITIVE_INFINITY,
                    plan,
                    0,
                    REPLICATIONS,
                    Workers.SERIAL,
                    Progress.NONE));
    double plain = Report.warmSeconds(3, () -> drawChoices(scenario, (int) customers));
    report.figure(
        "shinkansen-high under static-fixed, one thread",
        customers / seconds / 1e6,
        "M customers/s",
        "target 13");
    report.figure(
        "baseline: only an arrival time and a logit draw for each",
        customers / plain / 1e6,
        "M customers/s",
        "");
    report.figure(
        "coach-fluid, warm",
        1000 * Report.warmSeconds(21, () -> Fixtures.bound(scenario, "coach-fluid")),
        "ms",
        "target 50");
    for (int factor : new int[] {1, 100}) {
      Simulator simulator =
          new Simulator(scenario, new Conditions(factor, 0, 0, false, null, null), 1);
      long before = allocatedBytes();
      simulator.play(plan, 0, Observer.NONE);
      report.figure(
          "allocated in a replication with %d times the customers".formatted(factor),
          (allocatedBytes() - before) / 1024.0,
          "KiB",
          "");
    }
  }

  private static long allocatedBytes() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }

  /**
   * The plain way, with no seats, control or records: every weight is worked out for each customer.
   */
  private static void drawChoices(CompiledScenario scenario, int customers) {
    var random = new SplittableRandom(1);
    double[] prices = new double[scenario.supply().productCount()];
    Arrays.fill(prices, scenario.priceScale());
    double[] chances = new double[scenario.demand().maxOptions()];
    double sum = 0;
    for (int customer = 0; customer < customers; customer++) {
      sum -= Math.log(1 - random.nextDouble());
      scenario
          .demand()
          .segment(random.nextInt(scenario.demand().segmentCount()))
          .shares(0, prices, chances);
      double rest = random.nextDouble();
      for (int option = 0; option < chances.length && rest >= 0; option++) {
        rest -= chances[option];
        sum++;
      }
    }
    assertThat(sum).isPositive();
  }
}
