package farebox.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A mean over replications, with its standard error. */
public record Estimate(double mean, double standardError) {

  /** Standard errors on each side of a 95 % interval. */
  private static final double NORMAL_95 = 1.96;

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
    return new Interval(mean, replications < 2 ? null : margin());
  }

  /** Half the width of the 95 % confidence interval. */
  public double margin() {
    return NORMAL_95 * standardError;
  }

  /** Whether the 95 % confidence interval holds zero. */
  public boolean withinNoise() {
    return Math.abs(mean) <= margin();
  }
}
