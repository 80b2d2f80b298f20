package farebox.engine.run;

import farebox.engine.bound.Bound;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.sales.ControlSource;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Carries out a run. {@link #run} does all of it. Its steps are public too, for a caller that
 * shares the replications out among several machines.
 */
public final class Runner {

  /** The share of the progress given to solving: to each policy's plan, and to the run's bound. */
  public static final double SOLVING = 0.15;

  private static final BoundResults NO_BOUNDS = new BoundResults(List.of(), List.of());

  /** Gives a replication the observer that adds it to a tally. */
  @FunctionalInterface
  private interface Recording {
    Observer open(Tally into, int replication);
  }

  private final CompiledScenario scenario;
  private final RunRequest request;
  private final Sampling sampling;
  private final Simulator simulator;
  private final List<Bound> candidates;

  /**
   * Checks a request against its scenario.
   *
   * @throws InvalidInputException with every fault of the request
   */
  public Runner(CompiledScenario scenario, RunRequest request) {
    this(scenario, request, Catalogue.bounds());
  }

  Runner(CompiledScenario scenario, RunRequest request, List<Bound> candidates) {
    List<Fault> faults = request.faults(scenario);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    this.scenario = scenario;
    this.request = request;
    this.candidates = candidates;
    this.sampling = new Sampling(scenario);
    this.simulator = new Simulator(scenario, request.conditions(), request.seed());
  }

  public RunResult run(Workers workers, Progress progress) {
    List<PolicyChoice> choices = choices();
    PolicyChoice baseline = choices.stream().filter(Runner::isBaseline).findFirst().orElseThrow();
    // The baseline's solve keeps only one thread busy, and takes seconds on a large network.
    Supplier<SolvedPolicy> fixed =
        workers.start(() -> SolvedPolicy.solve(scenario, baseline, workers, progress.part(0, 0)));
    BoundResults bounds = bounds(workers, progress.part(0, SOLVING));
    List<PolicyShards> shards = new ArrayList<>();
    double share = (1 - SOLVING) / choices.size();
    for (PolicyChoice choice : choices) {
      double from = SOLVING + shards.size() * share;
      Progress part = progress.part(from, from + share);
      SolvedPolicy solved =
          choice.equals(baseline)
              ? fixed.get()
              : SolvedPolicy.solve(scenario, choice, workers, part.part(0, SOLVING));
      // Of a baseline that was not asked for, only the profit is shown.
      Recording recording =
          request.policies().contains(choice) ? this::tally : (any, number) -> Observer.NONE;
      Shard all =
          simulateFor(
              Double.POSITIVE_INFINITY,
              solved.plan(),
              recording,
              0,
              request.replications(),
              workers,
              part.part(SOLVING, 1));
      shards.add(new PolicyShards(PlanSummary.of(solved), List.of(all)));
    }
    return compare(shards, () -> bounds);
  }

  /** The policies to simulate: those asked for, and then the baseline if it is not among them. */
  public List<PolicyChoice> choices() {
    return choicesFor(request);
  }

  /** The same as {@link #choices}, without the scenario. */
  public static List<PolicyChoice> choicesFor(RunRequest request) {
    List<PolicyChoice> choices = new ArrayList<>(request.policies());
    if (choices.stream().noneMatch(Runner::isBaseline)) {
      choices.add(PolicyChoice.of(Catalogue.BASELINE));
    }
    return choices;
  }

  private static boolean isBaseline(PolicyChoice choice) {
    return choice.id().equals(Catalogue.BASELINE);
  }

  /**
   * Simulates a plan from one replication up to, and not including, another. It ends early once
   * these seconds are up and a replication is done.
   */
  public Shard simulateFor(
      double seconds, ControlSource plan, int from, int to, Workers workers, Progress progress) {
    return simulateFor(seconds, plan, this::tally, from, to, workers, progress);
  }

  private Observer tally(Tally into, int replication) {
    return new TallyRecorder(sampling, into, replication);
  }

  private Shard simulateFor(
      double seconds,
      ControlSource plan,
      Recording recording,
      int from,
      int to,
      Workers workers,
      Progress progress) {
    var watch = new Stopwatch();
    Outcome[] outcomes = new Outcome[to - from];
    var done = new AtomicInteger();
    Runnable report = () -> progress.report(done.get() / (double) outcomes.length);
    List<Tally> tallies =
        workers.forEachUntil(
            () -> watch.seconds() >= seconds,
            outcomes.length,
            () -> Tally.empty(sampling),
            (mine, at) -> {
              Observer recorder = recording.open(mine, from + at);
              outcomes[at] = simulator.play(plan, from + at, recorder, report);
              done.incrementAndGet();
              report.run();
            });
    Tally tally = Tally.empty(sampling);
    tallies.forEach(tally::add);
    return new Shard(from, List.of(Arrays.copyOf(outcomes, done.get())), tally, watch.seconds());
  }

  /** A solved policy with the shards that hold all its replications, in their order. */
  public record PolicyShards(PlanSummary solution, Iterable<Shard> shards) {}

  /**
   * Works out the bound and sets the policies, given in the order of {@link #choices}, against it.
   */
  public RunResult compare(List<PolicyShards> shards, Workers workers, Progress progress) {
    return compare(shards, () -> bounds(workers, progress));
  }

  private RunResult compare(List<PolicyShards> shards, Supplier<BoundResults> ceilings) {
    List<RunResultBuilder.Simulated> policies =
        IntStream.range(0, shards.size()).mapToObj(at -> joined(at, shards.get(at))).toList();
    Estimate baseline =
        policies.stream()
            .filter(policy -> isBaseline(policy.choice()))
            .map(policy -> policy.estimate(Outcome::profit))
            .findFirst()
            .orElse(null);
    boolean bounded = shards.stream().allMatch(one -> one.solution().seatShare() <= 1);
    BoundResults bounds = bounded ? ceilings.get() : NO_BOUNDS;
    return new RunResultBuilder(
            sampling,
            request.conditions(),
            policies.subList(0, request.policies().size()),
            baseline,
            bounds.tightest())
        .build(request.seed(), bounds.warnings());
  }

  /** How the policies stand, the baseline too, when the shards hold the first few replications. */
  public Ranking ranking(List<PolicyShards> shards) {
    List<PolicyChoice> choices = choices();
    return Ranking.of(
        IntStream.range(0, choices.size())
            .mapToObj(
                at ->
                    new Ranking.Sample(
                        PolicyChoice.nameOf(choices.get(at).id(), choices.get(at).label()),
                        Shard.join(shards.get(at).shards(), sampling).outcomes().stream()
                            .mapToDouble(Outcome::profit)
                            .toArray()))
            .toList());
  }

  private RunResultBuilder.Simulated joined(int position, PolicyShards policy) {
    Shard all = Shard.join(policy.shards(), sampling);
    if (all.end() != request.replications()) {
      throw new IllegalArgumentException(
          "The shards hold " + all.end() + " replications of " + request.replications());
    }
    return new RunResultBuilder.Simulated(choices().get(position), policy.solution(), all);
  }

  private BoundResults bounds(Workers workers, Progress progress) {
    if (!request.conditions().keepsForecastModel()) {
      return NO_BOUNDS;
    }
    CompiledScenario actual = request.conditions().scale(scenario);
    List<Bound> suitable =
        candidates.stream()
            .filter(bound -> bound.obstacle(actual).isEmpty() && bound.suitsComparison(actual))
            .toList();
    return BoundResults.compute(
        suitable, bound -> Settings.DEFAULTS, Problem.fromStart(actual).using(workers, progress));
  }
}
