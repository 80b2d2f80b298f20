package farebox.engine.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.OutsideOptions;
import farebox.engine.model.Forecast;
import farebox.engine.simulation.Customer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The layout of the sums that say whom each segment bought from: its customers, those who bought
 * from the operator, and each rival's customers and takings. It is empty without rivals.
 */
final class SellerSums {

  private static final int CUSTOMERS = 0;
  private static final int OURS = 1;
  private static final int FIRST_RIVAL = 2;
  private static final int SUMS_PER_RIVAL = 2;

  private final CompiledScenario scenario;
  private final double priceScale;

  /** Where each segment's sums start, and then where the last one's end. */
  private final int[] first;

  SellerSums(CompiledScenario scenario) {
    this.scenario = scenario;
    boolean hasRivals = !scenario.source().forecast().rivals().isEmpty();
    priceScale = hasRivals ? scenario.priceScale() : 1;
    first = new int[hasRivals ? scenario.demand().segmentCount() + 1 : 1];
    for (int segment = 0; segment + 1 < first.length; segment++) {
      first[segment + 1] = first[segment] + FIRST_RIVAL + SUMS_PER_RIVAL * rivalsOf(segment).length;
    }
  }

  private int[] rivalsOf(int segment) {
    return scenario.demand().segment(segment).outside().rivals();
  }

  int size() {
    return first[first.length - 1];
  }

  /** Adds a party that buys from the operator with this chance. Takings are in typical prices. */
  void add(Customer customer, OutsideOptions outside, double buys, double[] sums) {
    if (sums.length == 0) {
      return;
    }
    int at = first[customer.segment()];
    sums[at + CUSTOMERS] += customer.party();
    sums[at + OURS] += customer.party() * buys;
    for (int option = 0; option < outside.rivals().length; option++) {
      double lost = customer.party() * (1 - buys) * outside.share(customer.period(), option);
      int own = at + FIRST_RIVAL + SUMS_PER_RIVAL * option;
      sums[own] += lost;
      sums[own + 1] += lost * outside.price(customer.period(), option) / priceScale;
    }
  }

  /** Reads the means of the sums. */
  List<SegmentFlow> flows(double[] means) {
    return IntStream.range(0, first.length - 1).mapToObj(segment -> flow(segment, means)).toList();
  }

  private SegmentFlow flow(int segment, double[] means) {
    Forecast forecast = scenario.source().forecast();
    int at = first[segment];
    double none = means[at + CUSTOMERS] - means[at + OURS];
    List<SegmentFlow.RivalSales> sales = new ArrayList<>();
    for (int rival : rivalsOf(segment)) {
      int own = at + FIRST_RIVAL + SUMS_PER_RIVAL * sales.size();
      none -= means[own];
      sales.add(
          new SegmentFlow.RivalSales(
              forecast.rivals().get(rival).id(),
              means[own],
              Breakdown.ratio(means[own + 1] * priceScale, means[own])));
    }
    return new SegmentFlow(
        forecast.segments().get(segment).id(), means[at + OURS], sales, Math.max(0, none));
  }
}
