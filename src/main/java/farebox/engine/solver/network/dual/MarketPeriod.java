package farebox.engine.solver.network.dual;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.Logit;
import farebox.engine.demand.Market;
import farebox.engine.numeric.Incidence;
import farebox.engine.solver.network.sales.LogitBlock;
import java.util.Arrays;

/**
 * One market in one period, whose products are known by their <i>place</i> in the market's list.
 *
 * @param placeOf by option
 * @param segmentOf by option
 * @param optionsAt by place
 */
record MarketPeriod(
    int[] products, LogitBlock choices, int[] placeOf, int[] segmentOf, int[][] optionsAt) {

  static MarketPeriod of(CompiledDemand demand, Market market, int period) {
    LogitBlock choices = LogitBlock.of(demand, market, period);
    int[] products = market.products();
    int[] placeOf =
        Arrays.stream(choices.product()).map(id -> Arrays.binarySearch(products, id)).toArray();
    int[] segmentOf = new int[placeOf.length];
    for (int segment = 0; segment < choices.arrivals().length; segment++) {
      int[] first = choices.firstOption();
      Arrays.fill(segmentOf, first[segment], first[segment + 1], segment);
    }
    int[][] rows =
        Arrays.stream(placeOf).mapToObj(place -> new int[] {place}).toArray(int[][]::new);
    return new MarketPeriod(
        products, choices, placeOf, segmentOf, Incidence.transpose(rows, products.length));
  }

  int segmentCount() {
    return choices.arrivals().length;
  }

  /** An option's weight at a price; none where that is infinite, and so closed. */
  double weight(int option, double price) {
    return Logit.weight(choices.attraction()[option], choices.sensitivity()[option], price);
  }

  /**
   * The margin that some prices earn over the costs. All arrays run by place.
   *
   * @param tickets filled with what they sell
   */
  double margin(double[] prices, double[] costs, double[] tickets) {
    double[] weights = new double[placeOf.length];
    double[] totals = new double[segmentCount()];
    for (int option = 0; option < weights.length; option++) {
      weights[option] = weight(option, prices[placeOf[option]]);
      totals[segmentOf[option]] += weights[option];
    }
    Arrays.fill(tickets, 0);
    double margin = 0;
    for (int option = 0; option < weights.length; option++) {
      int segment = segmentOf[option];
      int place = placeOf[option];
      double sold = choices.arrivals()[segment] * weights[option] / (1 + totals[segment]);
      tickets[place] += sold;
      margin += sold > 0 ? sold * (prices[place] - costs[place]) : 0;
    }
    return margin;
  }
}
