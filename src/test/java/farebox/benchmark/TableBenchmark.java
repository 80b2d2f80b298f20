package farebox.benchmark;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.TableSeller;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Workers;
import java.util.List;

/**
 * What selling from stored tables earns against each policy's own control, for the same customers.
 */
final class TableBenchmark implements Benchmark {
  private record Case(String scenario, String policy, int departures) {}

  private static final List<Case> CASES =
      List.of(
          new Case("bus-line", "auto", 100),
          new Case("bus-line", "dpd-exact", 100),
          new Case("bus-line", "bl-ed", 100),
          new Case("markups", "emsr-b", 200),
          new Case("parallel-flights", "gos", 200),
          new Case("hub-and-spoke", "bp-heu", 10),
          new Case("mixed-high", "auto", 4),
          new Case("mixed-high", "leg-emsr-b", 4),
          new Case("shinkansen-high", "static-fixed", 4),
          new Case("shinkansen-high", "dynamic-flexible", 3));

  @Override
  public String name() {
    return "tables";
  }

  @Override
  public void run(Report report) {
    for (Case each : CASES) {
      CompiledScenario scenario = Fixtures.indexed(each.scenario());
      var seller = new TableSeller(scenario, each.policy());
      var simulator = new Simulator(scenario, Conditions.AS_FORECAST, 1);
      List<Outcome> live =
          simulator.outcomes(
              Fixtures.solve(scenario, each.policy()), each.departures(), Workers.SERIAL);
      List<Outcome> tables = simulator.outcomes(seller, each.departures(), Workers.SERIAL);
      double mean = live.stream().mapToDouble(Outcome::profit).average().orElseThrow();
      Estimate gain = Estimate.pairedProfit(tables, live);
      report.figure(
          each.policy() + " on " + each.scenario() + ", profit against its own control",
          100 * gain.mean() / mean,
          "%",
          "standard error %.2f; %.0f tables a departure"
              .formatted(
                  100 * gain.standardError() / mean, 1 + (double) seller.tables() / live.size()));
    }
  }
}
