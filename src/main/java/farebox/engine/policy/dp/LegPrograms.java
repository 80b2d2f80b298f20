package farebox.engine.policy.dp;

import farebox.engine.index.IndexedScenario;
import farebox.engine.policy.Problem;
import farebox.engine.policy.Requirement;
import farebox.engine.policy.offer.Markets;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** One program for each resource, on steps as fine as the network's size allows. */
public final class LegPrograms {

  private static final double FINEST_STEP = 0.02;
  private static final double COARSEST_STEP = 0.8;
  private static final double WANTED_NANOS = 1e9;
  private static final double MOST_NANOS = 300e9;
  private static final double MOST_VALUES = 16e6;

  /** A threshold takes two searches to find, and each member of a market has a few. */
  private static final int SEARCHES_PER_MEMBER = 4;

  private final Workers workers;
  private final List<BlockProgram> programs;
  private final List<TimeSteps> steps;

  public LegPrograms(Problem problem, Markets markets, Parties parties) {
    this(problem, markets, parties, WANTED_NANOS);
  }

  /** With steps that should take about so long to solve, as far as accuracy allows. */
  public LegPrograms(Problem problem, Markets markets, Parties parties, double wantedNanos) {
    workers = problem.workers();
    programs =
        IntStream.range(0, problem.scenario().supply().resourceCount())
            .mapToObj(leg -> new BlockProgram(new Block(problem, markets, leg), parties))
            .toList();
    double atOnePartyPerStep =
        programs.stream().mapToDouble(leg -> leg.workPerStep() * leg.block().parties()).sum();
    double step = Math.max(FINEST_STEP, Math.min(COARSEST_STEP, atOnePartyPerStep / wantedNanos));
    steps = programs.stream().map(leg -> leg.block().steps(step)).toList();
  }

  /** Why a scenario's legs cannot be solved one by one; empty if they can. */
  public static Optional<String> obstacle(IndexedScenario scenario) {
    return Requirement.firstUnmet(scenario, Requirement.FIXED_SEATS, Requirement.FARES)
        .or(() -> tooLarge(scenario));
  }

  private static Optional<String> tooLarge(IndexedScenario scenario) {
    LegPrograms legs = fromStart(scenario);
    return legs.work() <= MOST_NANOS
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Its programs would hold %.2g values of seats over time, which would take too long.",
                IntStream.range(0, legs.steps.size())
                    .mapToDouble(leg -> legs.block(leg).size() * legs.steps(leg).count())
                    .sum()));
  }

  public static LegPrograms fromStart(IndexedScenario scenario) {
    return new LegPrograms(Problem.fromStart(scenario), new Markets(scenario), Parties.SINGLES);
  }

  public Block block(int leg) {
    return programs.get(leg).block();
  }

  public TimeSteps steps(int leg) {
    return steps.get(leg);
  }

  /** An estimate, from the network's shape alone, of the nanoseconds that a solve takes. */
  public double work() {
    return IntStream.range(0, steps.size())
        .mapToDouble(
            leg -> {
              TimeSteps own = steps.get(leg);
              int periods = own.periodOf(own.end() - 1) + 1;
              return programs.get(leg).workPerStep() * own.count() + periods * thresholdWork(leg);
            })
        .sum();
  }

  /** The same for finding a leg's thresholds in one period and one case. */
  public double thresholdWork(int leg) {
    return block(leg).markets().stream()
        .mapToDouble(market -> market.effort() * market.size() * SEARCHES_PER_MEMBER)
        .sum();
  }

  public List<ValueTable> solve(OutsideCosts outside, Progress progress) {
    ValueTable[] tables = new ValueTable[programs.size()];
    var done = new AtomicInteger();
    Progress alive = part -> progress.report(done.get() / (double) tables.length);
    workers.forEach(
        tables.length,
        leg -> {
          tables[leg] =
              programs
                  .get(leg)
                  .solve(
                      steps.get(leg), outside, MOST_VALUES / tables.length, Workers.SERIAL, alive);
          done.incrementAndGet();
        });
    return List.of(tables);
  }
}
