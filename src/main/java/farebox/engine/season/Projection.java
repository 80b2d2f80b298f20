package farebox.engine.season;

import farebox.engine.sales.Formation;
import farebox.engine.season.SalesPath.Luck;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * What a part is still expected to sell, by product: the mean of {@link SalesPath}s with a few
 * equally likely kinds of luck. Unlike a simulation of the same cost it has no noise, so two
 * projections show what a small change is worth.
 *
 * @param coaches by train, those of the path without luck; none if nothing is on sale
 */
record Projection(double[] tickets, double[] revenue, double[] spill, List<Formation> coaches) {

  private static final int LEVELS = 4;

  /** The means of a normal distribution's quarters have this share of its standard deviation. */
  private static final double SPREAD_KEPT = 0.9277;

  private static final NormalDistribution NORMAL = new NormalDistribution();

  static Projection none(int products) {
    return new Projection(
        new double[products], new double[products], new double[products], List.of());
  }

  /**
   * Averages the paths. They stand for the doubt about the level, and for the Poisson chance in how
   * many buy and in whether they come early or late, which a path does not have of itself.
   */
  static Projection of(Function<Luck, SalesPath> play, double levelSpread) {
    SalesPath mean = play.apply(Luck.NONE);
    double buyers = Arrays.stream(mean.tickets()).sum() + Arrays.stream(mean.spill()).sum();
    double chance = 1 / Math.max(1, buyers);
    double sigma = Math.sqrt(Math.log1p(levelSpread * levelSpread + chance)) / SPREAD_KEPT;
    double trend = Math.min(1, Math.sqrt(3 * chance));
    List<SalesPath> paths =
        IntStream.range(0, LEVELS)
            .mapToDouble(at -> LEVELS * (meanBelow(at + 1, sigma) - meanBelow(at, sigma)))
            .boxed()
            .flatMap(level -> Stream.of(new Luck(level, trend), new Luck(level, -trend)))
            .map(play)
            .toList();
    return new Projection(
        mean(paths, SalesPath::tickets),
        mean(paths, SalesPath::revenue),
        mean(paths, SalesPath::spill),
        mean.coaches());
  }

  /** The share of a lognormal's mean that lies in so many of its equally likely slices. */
  private static double meanBelow(int slices, double sigma) {
    return NORMAL.cumulativeProbability(
        NORMAL.inverseCumulativeProbability((double) slices / LEVELS) - sigma);
  }

  private static double[] mean(List<SalesPath> paths, Function<SalesPath, double[]> figure) {
    double[] mean = new double[figure.apply(paths.get(0)).length];
    for (SalesPath path : paths) {
      double[] own = figure.apply(path);
      Arrays.setAll(mean, product -> mean[product] + own[product] / paths.size());
    }
    return mean;
  }
}
