package farebox.engine.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import farebox.engine.validation.Limits;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A short pilot run of one policy on one thread, which predicts a full run's time and precision.
 *
 * @param variation the coefficient of variation of the profit; 0 if there were too few replications
 * @param cutShort whether time ran out before one replication ended, so the times are too low
 */
public record PolicyTiming(
    double solveSeconds, double replicationSeconds, double variation, boolean cutShort) {
  private static final double MAX_SECONDS = 3;
  private static final double SIMULATING_SECONDS = 0.25;
  private static final int MAX_REPLICATIONS = 2000;
  private static final int MIN_FOR_A_SPREAD = 5;

  /** Takes a few seconds at most, as long as the policy reports its progress. */
  public static PolicyTiming of(
      CompiledScenario scenario, PolicyChoice choice, Conditions conditions) {
    var watch = new Stopwatch();
    Progress deadline =
        done -> {
          if (watch.seconds() > MAX_SECONDS) {
            throw new CancellationException();
          }
        };
    double solveSeconds = MAX_SECONDS;
    try {
      SolvedPolicy solved = SolvedPolicy.solve(scenario, choice, Workers.SERIAL, deadline);
      solveSeconds = solved.solveSeconds();
      return simulated(
          solved, new Simulator(scenario, conditions, RunRequest.DEFAULT_SEED), deadline);
    } catch (CancellationException timeIsUp) {
      return new PolicyTiming(solveSeconds, Math.max(0, MAX_SECONDS - solveSeconds), 0, true);
    }
  }

  private static PolicyTiming simulated(
      SolvedPolicy solved, Simulator simulator, Progress deadline) {

    double[] profits = new double[MAX_REPLICATIONS];
    double[] seconds = new double[MAX_REPLICATIONS];
    var all = new Stopwatch();
    int count = 0;
    do {
      var one = new Stopwatch();
      profits[count] =
          simulator.play(solved.plan(), count, Observer.NONE, () -> deadline.report(0)).profit();
      seconds[count++] = one.seconds();
    } while (count < MAX_REPLICATIONS && all.seconds() < SIMULATING_SECONDS);
    Estimate profit = Estimate.of(Arrays.stream(profits, 0, count));
    boolean enough = count >= MIN_FOR_A_SPREAD && profit.mean() != 0;
    // Only the second half is timed, since the first runs before the JIT compiler has warmed up.
    return new PolicyTiming(
        solved.solveSeconds(),
        Arrays.stream(seconds, count / 2, count).average().orElseThrow(),
        enough ? profit.standardError() * Math.sqrt(count) / Math.abs(profit.mean()) : 0,
        false);
  }

  /** The seconds of a run, whose replications alone are shared among the threads. */
  public double seconds(int replications, int threads) {
    return solveSeconds + replicationSeconds * Math.ceil(replications / (double) threads);
  }

  /**
   * Half the 95 % interval of the profit after this many replications, as a share of it; null for
   * one.
   */
  public @Nullable Double margin(int replications) {
    return new Estimate(1, variation / Math.sqrt(replications)).interval(replications).margin();
  }

  /** The fewest replications with this margin or less, up to the most that a run may have. */
  public int replicationsFor(double wanted) {
    int tooFew = 1;
    int enough = Limits.REPLICATIONS;
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (Objects.requireNonNull(margin(middle)) <= wanted) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }
}
