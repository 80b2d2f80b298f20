package farebox.engine.run;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Customer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts where the customers of one replication go. Each adds the chance of each way, which needs
 * no further random number. Under logit, with weight W on sale and C closed, a customer buys with
 * chance W / (1 + W), buys a first choice with W / (1 + W + C), and wants nothing with 1 / (1 + W +
 * C).
 */
final class FlowCounter {

  static final int KINDS = 4;

  private static final int FIRST_CHOICE = 0;
  private static final int MOVED = 1;
  private static final int LEFT = 2;
  private static final int UNINTERESTED = 3;
  private static final double UNITS_PER_CUSTOMER = 0x1p20;
  private static final long NO_VERSION = 0;

  /** What a segment's last customer met, which holds until the prices or its demand change. */
  private static final class Weights {
    @Nullable SegmentDemand segment;
    long version;
    int period;
    double onSale;
    double wanted;
  }

  /** By segment. */
  private final Weights[] weights;

  /** A closed product is weighed at its cheapest fare, or else at the price it last had. */
  private final double[] priceIfOpen;

  private final Supply supply;
  private final double[] customers = new double[KINDS];

  private final SellerSums sellers;
  private final double[] bySeller;

  FlowCounter(Sampling sampling) {
    supply = sampling.scenario().supply();
    weights = new Weights[sampling.scenario().demand().segmentCount()];
    Arrays.setAll(weights, segment -> new Weights());
    sellers = sampling.sellers();
    bySeller = new double[sellers.size()];
    priceIfOpen = new double[supply.productCount()];
    Arrays.setAll(
        priceIfOpen,
        product -> supply.fares(product).length > 0 ? supply.lowestPrice(product) : Control.CLOSED);
  }

  void count(Customer customer, SegmentDemand segment, SalesDesk desk) {
    Weights known = weights[customer.segment()];
    long version = customer.party() == 1 ? desk.priceVersion() : NO_VERSION;
    if (version == NO_VERSION
        || version != known.version
        || customer.period() != known.period
        || !segment.equals(known.segment)) {
      weigh(customer, segment, desk, known);
      known.version = version;
      known.period = customer.period();
      known.segment = segment;
    }
    double all = segment.denominator(known.wanted);
    double buys = known.onSale / segment.denominator(known.onSale);
    add(customer.party(), known.onSale / all, buys, 1 - known.wanted / all);
    sellers.add(customer, segment.outside(), buys, bySeller);
  }

  private void weigh(Customer customer, SegmentDemand segment, SalesDesk desk, Weights into) {
    double onSale = 0;
    double wanted = 0;
    for (int option = 0; option < segment.products().length; option++) {
      int product = segment.products()[option];
      double price = segment.quote(customer.quotesAt(desk), product, customer.party());
      if (price != Control.CLOSED && supply.fares(product).length == 0) {
        priceIfOpen[product] = price;
      }
      double reference =
          segment.referencePrice(
              price == Control.CLOSED ? priceIfOpen[product] : price, supply.lowestPrice(product));
      double weight = segment.weight(customer.period(), option, price);
      onSale += weight;
      wanted += reference == price ? weight : segment.weight(customer.period(), option, reference);
    }
    into.onSale = onSale;
    into.wanted = wanted;
  }

  private void add(int party, double firstChoice, double buys, double uninterested) {
    customers[FIRST_CHOICE] += party * firstChoice;
    customers[MOVED] += party * (buys - firstChoice);
    customers[LEFT] += party * Math.max(0, 1 - buys - uninterested);
    customers[UNINTERESTED] += party * uninterested;
  }

  void addTo(Tally tally) {
    addUnits(customers, tally.customerFlow());
    addUnits(bySeller, tally.bySeller());
  }

  private static void addUnits(double[] counts, long[] sums) {
    Arrays.setAll(sums, at -> sums[at] + Math.round(counts[at] * UNITS_PER_CUSTOMER));
  }

  static CustomerFlow mean(Sampling sampling, Tally tally, int replications) {
    long[] sums = tally.customerFlow();
    double units = UNITS_PER_CUSTOMER * replications;
    return new CustomerFlow(
        sums[FIRST_CHOICE] / units,
        sums[MOVED] / units,
        sums[LEFT] / units,
        sums[UNINTERESTED] / units,
        sampling
            .sellers()
            .flows(Arrays.stream(tally.bySeller()).mapToDouble(sum -> sum / units).toArray()));
  }
}
