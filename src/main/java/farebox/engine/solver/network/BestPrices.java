package farebox.engine.solver.network;

import farebox.engine.method.Problem;
import farebox.engine.work.Progress;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The best prices that a {@link AugmentedLagrangian} finds. Revenue under a mixed logit can have
 * several peaks, one for each kind of customer that a product might be priced for, so a network
 * that is small enough is searched from a dear and from a cheap start as well.
 */
public record BestPrices(PricingNetwork network) implements Pricer {

  private static final double[] START_EXPONENTS = {0, 6, -6};

  /** Counted over all periods. */
  private static final long MAX_OPTIONS_FOR_SEVERAL_STARTS = 50_000;

  @Override
  public NetworkSolution solve(Problem problem, PriceBounds range, BooleanSupplier outOfTime) {
    var search = new AugmentedLagrangian(network, range, problem.workers());
    int starts =
        network.scenario().optionCount() <= MAX_OPTIONS_FOR_SEVERAL_STARTS
            ? START_EXPONENTS.length
            : 1;
    return IntStream.range(0, starts)
        .mapToObj(
            at ->
                search.from(
                    StartingPrices.of(network, range.remaining(), START_EXPONENTS[at]),
                    Tolerances.FINE,
                    outOfTime,
                    problem.progress().part(at / (double) starts, (at + 1.0) / starts)))
        .max(
            Comparator.comparing(NetworkSolution::finished)
                .thenComparingDouble(found -> search.earnings(found.prices())))
        .orElseThrow();
  }

  @Override
  public NetworkSolution review(
      Problem problem, PriceBounds range, BooleanSupplier outOfTime, NetworkSolution earlier) {
    return new AugmentedLagrangian(network, range, problem.workers())
        .from(earlier, Tolerances.ROUGH, outOfTime, Progress.NONE);
  }
}
