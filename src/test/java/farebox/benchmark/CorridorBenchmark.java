package farebox.benchmark;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.Locale;

/** Hohberger's Table 15 on the corridor: network pricing against the leg controls. */
final class CorridorBenchmark implements Benchmark {

  /** As many as the thesis ran. */
  private static final int REPLICATIONS = 10;

  private static final String NETWORK = "network-pricing";
  private static final List<String> LEG_CONTROLS = List.of("discount-control", "leg-emsr-b");
  private static final List<String> VARIANTS =
      List.of("network-pricing-rounded", "network-pricing-approximate", "auto");

  @Override
  public String name() {
    return "corridor";
  }

  @Override
  public void run(Report report) {
    try (Workers workers = Workers.allCores()) {
      for (double demand : new double[] {0.7, 1, 1.3}) {
        CompiledScenario scenario =
            new Conditions(demand, 0, 0, false, null, null).scale(Fixtures.indexed("corridor"));
        for (double error : new double[] {0, 0.3}) {
          var conditions = new Conditions(1, 0, error, false, null, null);
          var trial = new Trial(scenario, new Simulator(scenario, conditions, 1), workers);
          List<Outcome> network = trial.play(NETWORK);
          String name = String.format(Locale.ROOT, "demand %.1f, error %.1f: ", demand, error);
          report.figure(name + NETWORK, revenue(network) / 1e6, "M", loads(network));
          LEG_CONTROLS.forEach(id -> lead(report, name + id, network, trial.play(id)));
          if (demand == 1) {
            VARIANTS.forEach(id -> lead(report, name + id, network, trial.play(id)));
          }
        }
      }
    }
  }

  private record Trial(CompiledScenario scenario, Simulator simulator, Workers workers) {
    List<Outcome> play(String policy) {
      Plan plan = Fixtures.solve(scenario, policy);
      return simulator.outcomes(plan, REPLICATIONS, workers);
    }
  }

  private static void lead(Report report, String name, List<Outcome> network, List<Outcome> other) {
    Estimate lead = Estimate.pairedProfit(network, other);
    report.figure(
        name,
        100 * lead.mean() / revenue(other),
        "% lead over it",
        String.format(
            Locale.ROOT, "± %.2f; %s", 100 * lead.standardError() / revenue(other), loads(other)));
  }

  private static double revenue(List<Outcome> outcomes) {
    return outcomes.stream().mapToDouble(Outcome::profit).average().orElseThrow();
  }

  private static String loads(List<Outcome> outcomes) {
    return String.format(
        Locale.ROOT,
        "load %.1f %%, full legs %.1f %%, mean price %.2f",
        100
            * Estimate.of(
                    outcomes.stream().mapToDouble(one -> one.passengers() / (double) one.seats()))
                .mean(),
        100 * Estimate.of(outcomes.stream().mapToDouble(Outcome::fullShare)).mean(),
        revenue(outcomes) / Estimate.of(outcomes.stream().mapToDouble(Outcome::tickets)).mean());
  }
}
