package farebox.engine.solver.network.sales;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.Margin;
import farebox.engine.demand.Market;
import farebox.engine.demand.SegmentDemand;
import java.util.Arrays;

/**
 * Some markets' choices in one period, laid out flat.
 *
 * @param firstOption by segment, with one more entry for the end of the last
 * @param arrivals by segment; the arrays after it run by option
 * @param margin empty where the operator keeps the whole of every price
 */
public record LogitBlock(
    int period,
    int[] firstOption,
    double[] arrivals,
    int[] product,
    double[] attraction,
    double[] sensitivity,
    Margin[] margin) {

  public static LogitBlock of(CompiledDemand demand, Market market, int period) {
    int[] segments = market.segments();
    int options = market.optionCount(demand);
    boolean whole =
        Arrays.stream(segments)
            .mapToObj(demand::segment)
            .allMatch(SegmentDemand::earnsPostedPrices);
    var block =
        new LogitBlock(
            period,
            new int[segments.length + 1],
            new double[segments.length],
            new int[options],
            new double[options],
            new double[options],
            new Margin[whole ? 0 : options]);
    for (int at = 0; at < segments.length; at++) {
      block.fill(at, demand.logit(segments[at]));
    }
    return block;
  }

  private void fill(int at, LogitDemand segment) {
    int[] products = segment.products();
    int first = firstOption[at];
    firstOption[at + 1] = first + products.length;
    arrivals[at] = segment.arrivals(period);
    for (int option = 0; option < products.length; option++) {
      product[first + option] = products[option];
      attraction[first + option] = segment.attraction(period, option);
      sensitivity[first + option] = segment.sensitivity(period, option);
      if (margin.length > 0) {
        margin[first + option] = segment.margin(option);
      }
    }
  }
}
