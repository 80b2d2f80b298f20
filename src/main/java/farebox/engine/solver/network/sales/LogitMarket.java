package farebox.engine.solver.network.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.numeric.Incidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Products and the segments that consider them. No other price sways these segments. */
public record LogitMarket(int[] products, int[] segments) {

  /** The smallest such sets. Products that no one considers belong to none. */
  public static List<LogitMarket> allOf(CompiledScenario scenario) {
    CompiledDemand demand = scenario.demand();
    List<int[]> links = demand.segments().map(SegmentDemand::products).toList();
    List<LogitMarket> markets = new ArrayList<>();
    boolean[] placed = new boolean[demand.segmentCount()];
    int[] segments = new int[demand.segmentCount()];
    for (int[] products : Incidence.components(scenario.supply().productCount(), links)) {
      int count = 0;
      for (int product : products) {
        for (int segment : demand.segmentsOf(product)) {
          if (!placed[segment]) {
            placed[segment] = true;
            segments[count++] = segment;
          }
        }
      }
      if (count > 0) {
        markets.add(new LogitMarket(products, Arrays.copyOf(segments, count)));
      }
    }
    return markets;
  }

  /** Joins neighbours in a list until each has at least so many options. */
  static List<LogitMarket> joined(
      List<LogitMarket> markets, CompiledDemand demand, int leastOptions) {
    List<LogitMarket> joined = new ArrayList<>();
    int from = 0;
    int options = 0;
    for (int at = 0; at < markets.size(); at++) {
      options += markets.get(at).options(demand);
      if (options >= leastOptions || at == markets.size() - 1) {
        List<LogitMarket> parts = markets.subList(from, at + 1);
        joined.add(
            new LogitMarket(all(parts, LogitMarket::products), all(parts, LogitMarket::segments)));
        from = at + 1;
        options = 0;
      }
    }
    return joined;
  }

  private static int[] all(List<LogitMarket> parts, Function<LogitMarket, int[]> members) {
    return parts.stream().map(members).flatMapToInt(Arrays::stream).toArray();
  }

  /** The options of all its segments together. */
  public int options(CompiledDemand demand) {
    return Arrays.stream(segments).map(segment -> demand.segment(segment).products().length).sum();
  }
}
