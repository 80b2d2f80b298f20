package farebox.engine.demand;

import java.util.Arrays;
import java.util.List;

/**
 * Products that share customers, with the segments that consider them. No price outside a market
 * changes its sales.
 *
 * @param products ascending
 * @param segments none where nobody considers the market's only product
 */
public record Market(int[] products, int[] segments) {
  /** Several markets taken as one. */
  public static Market union(List<Market> parts) {
    return new Market(
        parts.stream().flatMapToInt(part -> Arrays.stream(part.products)).sorted().toArray(),
        parts.stream().flatMapToInt(part -> Arrays.stream(part.segments)).toArray());
  }

  /** The options of all its segments together. */
  public int optionCount(CompiledDemand demand) {
    return Arrays.stream(segments).map(segment -> demand.segment(segment).products().length).sum();
  }
}
