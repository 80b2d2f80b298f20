package farebox.engine.solver.dp;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.text.NumberText;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One program for each resource, on steps as fine as the network's size allows. */
public final class LegPrograms {

  private static final double FINEST_STEP = 0.02;
  private static final double COARSEST_STEP = 0.8;
  private static final double WANTED_NANOS = 1e9;
  private static final double MAX_NANOS = 300e9;
  private static final double MAX_PRICES = 2e6;

  private final Workers workers;
  private final List<BlockProgram> programs;
  private final List<TimeSteps> steps;

  public LegPrograms(Problem problem, FareMarkets markets, Parties parties) {
    this(problem, markets, parties, WANTED_NANOS);
  }

  /** With steps that should take about so long to solve, as far as accuracy allows. */
  public LegPrograms(Problem problem, FareMarkets markets, Parties parties, double wantedNanos) {
    workers = problem.workers();
    programs =
        IntStream.range(0, problem.scenario().supply().resourceCount())
            .mapToObj(leg -> new BlockProgram(new Block(problem, markets, leg), parties))
            .toList();
    double atOnePartyPerStep =
        programs.stream().mapToDouble(leg -> leg.workPerStep() * leg.block().parties()).sum();
    double step =
        Math.max(
            FINEST_STEP,
            Math.min(COARSEST_STEP, atOnePartyPerStep / (wantedNanos * problem.effort())));
    steps = programs.stream().map(leg -> leg.block().steps(step)).toList();
  }

  /** Why a scenario's legs cannot be solved one by one; empty if they can. */
  public static Optional<String> obstacle(CompiledScenario scenario) {
    return Requirement.firstUnmet(scenario, Requirement.FIXED_SEATS, Requirement.FARES)
        .or(() -> tooLarge(scenario));
  }

  private static Optional<String> tooLarge(CompiledScenario scenario) {
    double prices = (double) scenario.supply().productCount() * scenario.horizon().periodCount();
    if (prices > MAX_PRICES) {
      return Optional.of(
          "It would weigh the fares of %s products and periods, and can hold %s."
              .formatted(NumberText.whole(prices), NumberText.whole(MAX_PRICES)));
    }
    LegPrograms legs = fromStart(scenario);
    return legs.work(1, 1) <= MAX_NANOS
        ? Optional.empty()
        : Optional.of(
            "It would work out %s values of seats over time, which would take too long."
                .formatted(NumberText.whole(legs.values())));
  }

  public static LegPrograms fromStart(CompiledScenario scenario) {
    return new LegPrograms(Problem.fromStart(scenario), new FareMarkets(scenario), Parties.SINGLES);
  }

  /** An estimate of a solve's nanoseconds, with outside costs of so many stages and cases. */
  public double work(int stages, int cases) {
    return IntStream.range(0, steps.size())
        .mapToDouble(leg -> programs.get(leg).work(steps.get(leg), stages, cases))
        .sum();
  }

  private double values() {
    return IntStream.range(0, steps.size())
        .mapToDouble(leg -> programs.get(leg).block().size() * steps.get(leg).count())
        .sum();
  }

  public List<ValueTable> solve(OutsideCosts outside, Progress progress) {
    return BlockProgram.solveAll(programs, steps::get, outside, workers, progress);
  }
}
