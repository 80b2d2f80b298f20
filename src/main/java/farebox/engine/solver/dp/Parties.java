package farebox.engine.solver.dp;

import farebox.engine.demand.CompiledDemand;
import java.util.stream.IntStream;

/**
 * The parties that a program plans for.
 *
 * @param sizes those that occur, ascending
 * @param shares the share of the customers who come in each
 */
public record Parties(int[] sizes, double[] shares) {

  /** Everyone is taken to come alone, as in the papers. */
  public static final Parties SINGLES = new Parties(new int[] {1}, new double[] {1});

  public static Parties asForecast(CompiledDemand demand) {
    int[] sizes =
        IntStream.rangeClosed(1, demand.largestParty())
            .filter(size -> demand.partiesPerCustomer(size) > 0)
            .toArray();
    return new Parties(
        sizes,
        IntStream.of(sizes).mapToDouble(size -> size * demand.partiesPerCustomer(size)).toArray());
  }

  int largest() {
    return sizes[sizes.length - 1];
  }

  int count() {
    return sizes.length;
  }
}
