package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.demand.CompiledDemand;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/** How often parties come in each period, with the tables that draw their segment and size. */
final class ArrivalRates {

  private final Horizon horizon;
  private final double[] parties;
  private final List<SharedStateDiscreteSampler> segments;
  private final SharedStateDiscreteSampler sizes;
  private final boolean hasParties;

  ArrivalRates(CompiledScenario scenario) {
    CompiledDemand demand = scenario.demand();
    horizon = scenario.horizon();
    hasParties = demand.hasParties();
    double[] bySize =
        IntStream.rangeClosed(1, demand.largestParty())
            .mapToDouble(demand::partiesPerCustomer)
            .toArray();
    double partiesPerCustomer = Arrays.stream(bySize).sum();
    sizes = table(bySize);
    parties =
        IntStream.range(0, horizon.periodCount())
            .mapToDouble(period -> partiesPerCustomer * demand.arrivals(period))
            .toArray();
    segments =
        IntStream.range(0, horizon.periodCount())
            .mapToObj(
                period ->
                    table(
                        demand
                            .segments()
                            .mapToDouble(segment -> segment.arrivals(period))
                            .toArray()))
            .toList();
  }

  /** The table is never drawn from as it stands: each replication binds it to its own generator. */
  private static SharedStateDiscreteSampler table(double[] weights) {
    boolean anyoneComes = Arrays.stream(weights).anyMatch(weight -> weight > 0);
    return AliasMethodDiscreteSampler.of(() -> 0L, anyoneComes ? weights : new double[] {1});
  }

  Horizon horizon() {
    return horizon;
  }

  double parties(int period) {
    return parties[period];
  }

  DiscreteSampler segmentSampler(int period, UniformRandomProvider random) {
    return segments.get(period).withUniformRandomProvider(random);
  }

  /** Draws a party's size less one. */
  DiscreteSampler companionSampler(UniformRandomProvider random) {
    return hasParties ? sizes.withUniformRandomProvider(random) : () -> 0;
  }
}
