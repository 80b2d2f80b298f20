package farebox.benchmark;

import farebox.PublicData;
import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Plan;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.benchmark.RmBenchmark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** {@code auto} beside the best published method on each paper's scenarios. */
final class AutoBenchmark implements Benchmark {

  /** No setting was chosen with the customers of this seed or of those just after it. */
  private static final long SEED = 20_260_001;

  private static final int TIMED_REPLICATIONS = 2000;

  private static final List<String> COACH_POLICIES =
      List.of("static-fixed", "static-flexible", "dynamic-fixed", "dynamic-flexible");
  private static final List<String> CHOICE_POLICIES = List.of("gos", "bp-mcv", "bp-heu", "bp-sg");

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public void run(Report report) {
    try (Workers workers = Workers.allCores()) {
      var trials = new Trials(report, workers);
      List.of("low", "medium", "high").forEach(trials::shinkansen);
      trials.busLine();
      trials.parties();
      trials.against(
          "Meissner and Strauss",
          Published.MEISSNER_STRAUSS,
          name -> Optional.of(Fixtures.indexed(name)),
          200,
          CHOICE_POLICIES);
      trials.against(
          "Topaloglu", Published.TOPALOGLU, AutoBenchmark::instance, 2000, List.of("dpd-exact"));
      trials.solves.show(report, "slowest solve", 10);
      trials.runs.show(report, "slowest 2,000 replications, pro rata", 60);
    }
  }

  private static Optional<CompiledScenario> instance(String name) {
    return PublicData.find("rm-benchmark/" + name + ".txt.gz").map(file -> read(name, file));
  }

  private static CompiledScenario read(String name, Path file) {
    try {
      return CompiledScenario.of(RmBenchmark.read(name, Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Trials {

    private final Report report;
    private final Workers workers;
    private final Slowest solves = new Slowest();
    private final Slowest runs = new Slowest();

    Trials(Report report, Workers workers) {
      this.report = report;
      this.workers = workers;
    }

    void shinkansen(String demand) {
      int replications = 200;
      CompiledScenario line = Fixtures.indexed("shinkansen-" + demand);
      var meter = new FluidGap(line);
      Function<Plan, Estimate> profit = plan -> meter.profit(plan, replications, SEED, workers);
      Estimate ours = timedAuto(line, replications, profit);
      Best theirs = best(line, COACH_POLICIES, profit);
      Estimate lead = lead(ours, theirs.profit());
      show(
          "Shinkansen, " + demand + ": auto over " + theirs.policy(),
          lead.mean(),
          lead.standardError(),
          "%",
          String.format(
              Locale.ROOT,
              "gaps to the bound of %.2f and %.2f %%",
              meter.gap(ours).mean(),
              meter.gap(theirs.profit()).mean()));
    }

    private record Best(String policy, Estimate profit) {}

    private Best best(
        CompiledScenario scenario, List<String> policies, Function<Plan, Estimate> profit) {
      return policies.stream()
          .map(policy -> new Best(policy, profit.apply(solve(scenario, policy))))
          .max(Comparator.comparingDouble(each -> each.profit().mean()))
          .orElseThrow();
    }

    /** In percent. Its error is overstated, since it takes the two as independent. */
    private static Estimate lead(Estimate ours, Estimate theirs) {
      double percent = 100 / theirs.mean();
      return new Estimate(
          percent * ours.mean() - 100,
          percent * Math.hypot(ours.standardError(), theirs.standardError()));
    }

    /** The optimal policy meets the same customers, so that the difference has little noise. */
    void busLine() {
      int replications = 8000;
      CompiledScenario line = Fixtures.indexed("bus-line");
      CompiledScenario relaxed = CompiledScenario.of(LooseLegs.afterFirst(3, line.source()));
      Plan optimal = solve(relaxed, "exact-dp");
      List<Outcome> best = play(relaxed, optimal, replications, SEED);
      double percent = 100 / optimal.report().objective();
      Estimate ours = Estimate.pairedProfit(auto(line, replications, SEED), best);
      Estimate theirs =
          Estimate.pairedProfit(play(line, solve(line, "dpd-exact"), replications, SEED), best);
      show(
          "bus line: auto",
          100 + percent * ours.mean(),
          percent * ours.standardError(),
          "% of optimum",
          "our own");
      show(
          "bus line: dpd-exact",
          100 + percent * theirs.mean(),
          percent * theirs.standardError(),
          "% of optimum",
          "the paper's best");
    }

    void parties() {
      int replications = 8000;
      CompiledScenario line = Fixtures.indexed("bus-line-groups");
      List<Outcome> theirs = play(line, solve(line, "dpd-exact"), replications, SEED);
      Estimate lead = Estimate.pairedProfit(auto(line, replications, SEED), theirs);
      double percent = 100 / profit(theirs).mean();
      show(
          "bus line with parties: auto over dpd-exact",
          percent * lead.mean(),
          percent * lead.standardError(),
          "%",
          "the paper's best");
    }

    /** Each case has a seed of its own, so that their errors are independent. */
    void against(
        String paper,
        List<Published> cases,
        Function<String, Optional<CompiledScenario>> scenarios,
        int replications,
        List<String> policies) {
      List<Estimate> leads = new ArrayList<>();
      List<Estimate> overPrint = new ArrayList<>();
      for (Published published : cases) {
        Optional<CompiledScenario> scenario = scenarios.apply(published.name());
        if (scenario.isEmpty()) {
          report.figure(
              paper + ": SKIPPED",
              Double.NaN,
              "",
              published.name() + " is not in FAREBOX_PUBLIC_DATA");
          return;
        }
        Function<Plan, Estimate> profit =
            meter(scenario.get(), replications, SEED + 1 + leads.size());
        Estimate ours = timedAuto(scenario.get(), replications, profit);
        Best theirs = best(scenario.get(), policies, profit);
        Estimate lead = lead(ours, theirs.profit());
        leads.add(lead);
        overPrint.add(lead(ours, new Estimate(published.revenue(), 0)));
        show(
            published.name() + ": auto over " + theirs.policy(),
            lead.mean(),
            lead.standardError(),
            "%",
            String.format(
                Locale.ROOT,
                "%.0f against %.0f, and %.0f in print",
                ours.mean(),
                theirs.profit().mean(),
                published.revenue()));
      }
      showMean(paper + ": auto over the best in the same run", leads);
      showMean(paper + ": auto over the best in print", overPrint);
    }

    private void showMean(String what, List<Estimate> leads) {
      double variance = leads.stream().mapToDouble(lead -> Math.pow(lead.standardError(), 2)).sum();
      show(
          what,
          leads.stream().mapToDouble(Estimate::mean).average().orElseThrow(),
          Math.sqrt(variance) / leads.size(),
          "%",
          "the mean of " + leads.size() + " cases");
    }

    /** Luck can be taken off where there is one period. */
    private Function<Plan, Estimate> meter(CompiledScenario scenario, int replications, long seed) {
      if (scenario.horizon().periodCount() > 1) {
        return plan -> profit(play(scenario, plan, replications, seed));
      }
      var meter = new FluidGap(scenario);
      return plan -> meter.profit(plan, replications, seed, workers);
    }

    private List<Outcome> auto(CompiledScenario scenario, int replications, long seed) {
      return timedAuto(scenario, replications, plan -> play(scenario, plan, replications, seed));
    }

    private <T> T timedAuto(
        CompiledScenario scenario, int replications, Function<Plan, T> simulation) {
      String name = scenario.source().name();
      Plan plan = solves.time(name, 1, () -> solve(scenario, "auto"));
      return runs.time(
          name, TIMED_REPLICATIONS / (double) replications, () -> simulation.apply(plan));
    }

    private Plan solve(CompiledScenario scenario, String policy) {
      return SolvedPolicy.solve(scenario, PolicyChoice.of(policy), workers, Progress.NONE).plan();
    }

    private List<Outcome> play(CompiledScenario scenario, Plan plan, int replications, long seed) {
      return new Simulator(scenario, Conditions.AS_FORECAST, seed)
          .outcomes(plan, replications, workers);
    }

    private static Estimate profit(List<Outcome> outcomes) {
      return Estimate.of(outcomes.stream().mapToDouble(Outcome::profit));
    }

    private void show(String what, double value, double error, String unit, String against) {
      report.figure(
          what, value, unit, String.format(Locale.ROOT, "standard error %.3f, %s", error, against));
    }
  }
}
