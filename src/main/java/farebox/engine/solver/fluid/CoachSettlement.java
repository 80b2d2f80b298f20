package farebox.engine.solver.fluid;

import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.sales.Formation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Chooses each train's coaches for the tickets sold: as few reserved ones as seat everybody, and
 * unreserved ones while they save more standing than they cost (problem Q of Manchiraju et al.).
 * Which train an unreserved ticket rides is not known, so a leg's riders are taken as normal.
 */
public final class CoachSettlement {

  /** Seats by which a load may pass a whole number of coaches and count as solver noise. */
  public static final double NOISE = 0.02;

  private static final double[] NORMAL_QUANTILES = quantiles(40);

  /** How the best number of unreserved coaches, which is a fraction, becomes whole. */
  public enum Rounding {
    /** As the paper does. */
    DOWN,
    /** To whichever neighbour costs less. */
    CHEAPEST
  }

  private final Supply supply;
  private final double[] reserved;
  private final double[] riders;
  private final double[] variance;

  public CoachSettlement(FluidModel model, IntToDoubleFunction ticketsOf) {
    supply = model.scenario().supply();
    reserved = new double[supply.resourceCount()];
    riders = new double[reserved.length];
    variance = new double[reserved.length];
    double party = model.scenario().demand().meanPartyOfACustomer();
    for (int product = 0; product < supply.productCount(); product++) {
      LegUse use = model.use(product);
      double tickets = ticketsOf.applyAsDouble(product);
      for (int at = 0; at < use.resources().length; at++) {
        double share = use.shares()[at];
        (supply.isUnreserved(product) ? riders : reserved)[use.resources()[at]] += tickets * share;
        variance[use.resources()[at]] += party * tickets * share * Math.max(0, 1 - share);
      }
    }
  }

  private static double[] quantiles(int count) {
    var normal = new NormalDistribution();
    return IntStream.range(0, count)
        .mapToDouble(at -> normal.inverseCumulativeProbability((at + 0.5) / count))
        .toArray();
  }

  /** The fewest coaches that seat these passengers. */
  public static int coachesFor(double passengers, Train train) {
    return (int) Math.ceil((passengers - NOISE) / train.coaches().seats());
  }

  public List<Formation> formations(List<CoachRange> ranges, Rounding rounding) {
    return IntStream.range(0, ranges.size())
        .mapToObj(train -> formation(supply.trains().get(train), ranges.get(train), rounding))
        .toList();
  }

  private Formation formation(Train train, CoachRange range, Rounding rounding) {
    double peak =
        Arrays.stream(train.resources())
            .mapToDouble(resource -> reserved[resource])
            .max()
            .orElse(0);
    int seated =
        Math.max(range.minReserved(), Math.min(range.maxReserved(), coachesFor(peak, train)));
    int most = Math.min(range.maxUnreserved(), range.max() - seated);
    int seats = train.coaches().seats();
    // Rounding down adds a coach only if even its last seat pays.
    int judged = rounding == Rounding.DOWN ? 1 : seats;
    int unreserved = range.minUnreserved();
    while (unreserved < most) {
      double with = (unreserved + 1.0) * seats;
      if (penalty(train, with - judged) - penalty(train, with)
          <= train.coaches().cost() * judged / seats) {
        break;
      }
      unreserved++;
    }
    return new Formation(seated, unreserved);
  }

  private double penalty(Train train, double seats) {
    double sum = 0;
    for (int resource : train.resources()) {
      double deviation = Math.sqrt(variance[resource]);
      for (double quantile : NORMAL_QUANTILES) {
        sum += train.coaches().penaltyFor(riders[resource] + quantile * deviation - seats);
      }
    }
    return sum / NORMAL_QUANTILES.length;
  }
}
