package farebox.benchmark;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.ladder.RandomLines;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The bus line against Table 2 of Barz et al., and the dynamic program on a national network. */
final class LadderBenchmark implements Benchmark {

  /** A policy, with the seconds that the paper's solve took on its parametric data. */
  private record Published(String policy, double seconds) {}

  private static final List<Published> TABLE_2 =
      List.of(
          new Published("bl-cdlp", 0.047),
          new Published("bl-dlp", 0.032),
          new Published("bl-dcdlp", 0.34),
          new Published("bl-ddlp", 0.23),
          new Published("bp-dlp", 0.032),
          new Published("bp-ddlp", 0.23),
          new Published("bp-levels", 3.86),
          new Published("dpd-exact", 0.73),
          new Published("dpd-approx", 0.73));

  @Override
  public String name() {
    return "ladders";
  }

  @Override
  public void run(Report report) {
    CompiledScenario busLine = Fixtures.indexed("bus-line");
    List<String> all =
        Stream.concat(Stream.of("bl-ed"), TABLE_2.stream().map(Published::policy)).toList();
    try (Workers workers = Workers.allCores()) {
      var runner = new Runner(busLine, RunRequest.of(all, 1000, 1));
      report.figure(
          "bus line: 1,000 replications of " + all.size() + " policies",
          Report.seconds(() -> runner.run(workers, Progress.NONE)),
          "s",
          "target 90");
    }
    for (Published published : TABLE_2) {
      report.figure(
          "bus line: solve " + published.policy() + ", warm",
          1000 * Report.warmSeconds(301, () -> Fixtures.solve(busLine, published.policy())),
          "ms",
          String.format(
              Locale.ROOT,
              "paper %.0f, target %.1f",
              1000 * published.seconds(),
              200 * published.seconds()));
    }
    CompiledScenario national = CompiledScenario.of(RandomLines.connected(200));
    report.figure(
        "ddlp, certified: 2,000 legs, 20,000 products (synthetic)",
        Report.seconds(() -> Fixtures.bound(national, "ddlp")),
        "s",
        "target 30");
  }
}
