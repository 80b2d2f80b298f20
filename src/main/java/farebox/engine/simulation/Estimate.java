package farebox.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A mean over replications, with its standard error. */
public record Estimate(double mean, double standardError) {

  /** A single value has no spread to measure, and gets an error of 0. */
  public static Estimate of(DoubleStream sample) {
    double[] values = sample.toArray();
    double mean = Arrays.stream(values).average().orElse(0);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    int count = values.length;
    return new Estimate(mean, count < 2 ? 0 : Math.sqrt(squares / (count - 1) / count));
  }

  /** How much more the first policy earned than the second, from the same customers. */
  public static Estimate pairedProfit(List<Outcome> first, List<Outcome> second) {
    return of(
        IntStream.range(0, first.size())
            .mapToDouble(at -> first.get(at).profit() - second.get(at).profit()));
  }

  /** The confidence interval, given the replications that it was estimated from. */
  public Interval interval(int replications) {
    return Interval.of(this, replications);
  }

  /** This mean less that of an independent sample. */
  public Estimate minusIndependent(Estimate other) {
    return new Estimate(mean - other.mean, Math.hypot(standardError, other.standardError));
  }
}
