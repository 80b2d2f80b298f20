package farebox.benchmark;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import java.util.List;
import java.util.Locale;

/** The decomposition: its speed on the hub and spoke, and its small table on the bus line. */
final class SeatValueBenchmark implements Benchmark {

  @Override
  public String name() {
    return "seat-values";
  }

  @Override
  public void run(Report report) {
    hubAndSpoke(report);
    smallTable(report);
  }

  private static void hubAndSpoke(Report report) {
    CompiledScenario hub = Fixtures.indexed("hub-a0.8-v1");
    Runnable solve = () -> Fixtures.solve(hub, "gos");
    report.figure(
        "hub and spoke: LP and decomposition, first", Report.seconds(solve), "s", "target 3");
    report.figure(
        "hub and spoke: LP and decomposition, warm", Report.warmSeconds(5, solve), "s", "");
    Plan plan = Fixtures.solve(hub, "gos");
    Plan baseline = Fixtures.solve(hub, "fixed-price");
    report.figure(
        "hub and spoke: 1,000 replications of gos, one thread",
        Report.seconds(() -> Fixtures.outcomes(hub, plan, 1000)),
        "s",
        String.format(
            Locale.ROOT,
            "target 10, fixed-price %.2f",
            Report.seconds(() -> Fixtures.outcomes(hub, baseline, 1000))));
  }

  private static void smallTable(Report report) {
    CompiledScenario line = Fixtures.indexed("bus-line");
    var exact = (ValuedPlan) Fixtures.solve(line, "dpd-exact");
    var small = (ValuedPlan) Fixtures.solve(line, "dpd-approx");
    List<Outcome> exactOutcomes = Fixtures.outcomes(line, exact, 10_000);
    Estimate loss = Estimate.pairedProfit(exactOutcomes, Fixtures.outcomes(line, small, 10_000));
    double percent = 100 / Estimate.of(exactOutcomes.stream().mapToDouble(Outcome::profit)).mean();
    report.figure(
        "bus line: dpd-approx below dpd-exact",
        percent * loss.mean(),
        "%",
        String.format(
            Locale.ROOT, "standard error %.3f, target 1", percent * loss.standardError()));
    report.figure(
        "bus line: values that dpd-approx keeps",
        small.valuation().storedValues(),
        "",
        "dpd-exact " + exact.valuation().storedValues() + ", target a fiftieth");
  }
}
