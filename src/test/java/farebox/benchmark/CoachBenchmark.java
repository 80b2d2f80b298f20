package farebox.benchmark;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Scenario;
import farebox.engine.simulation.Estimate;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** The gaps to the fluid bound on the test beds of Tables 2 to 4 of Manchiraju et al. */
final class CoachBenchmark implements Benchmark {

  private static final List<String> POLICIES =
      List.of("static-fixed", "static-flexible", "dynamic-fixed", "dynamic-flexible", "auto");
  private static final List<String> LEVELS = List.of("low", "medium", "high");
  private static final double[] DEMAND_FACTORS = {0.5, 1, 2, 3, 4, 5, 6};
  private static final int SMALL_LINES = 30;
  private static final long SEED = 20_240_001;

  @Override
  public String name() {
    return "coaches";
  }

  @Override
  public void run(Report report) {
    try (Workers workers = Workers.allCores()) {
      for (String level : LEVELS) {
        Scenario shinkansen = Fixtures.scenario("shinkansen-" + level);
        gaps(report, "Table 2, " + level, List.of(CompiledScenario.of(shinkansen)), 400, workers);
        gaps(
            report, "Table 3, " + level, List.of(CoachTestBeds.afterYan(shinkansen)), 400, workers);
      }
      for (double factor : DEMAND_FACTORS) {
        gaps(
            report,
            "Table 4, " + factor,
            IntStream.range(0, SMALL_LINES)
                .mapToObj(seed -> CoachTestBeds.small(factor, seed))
                .toList(),
            40,
            workers);
      }
    }
  }

  private static void gaps(
      Report report, String row, List<CompiledScenario> lines, int replications, Workers workers) {
    List<FluidGap> meters = lines.stream().map(FluidGap::new).toList();
    for (String policy : POLICIES) {
      List<Estimate> gaps =
          IntStream.range(0, meters.size())
              .mapToObj(
                  at ->
                      meters
                          .get(at)
                          .of(
                              Fixtures.solve(lines.get(at), policy),
                              replications,
                              SEED + at,
                              workers))
              .toList();
      double error =
          Math.sqrt(
                  gaps.stream().mapToDouble(gap -> gap.standardError() * gap.standardError()).sum())
              / gaps.size();
      report.figure(
          row + ": " + policy,
          gaps.stream().mapToDouble(Estimate::mean).average().orElseThrow(),
          "% gap",
          "standard error %.3f".formatted(error));
    }
  }
}
