package farebox.engine.policy.network;

import farebox.engine.compiled.Resource;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.Control;
import farebox.engine.solver.network.PricingNetwork;
import farebox.engine.solver.network.dual.MarketDual;
import farebox.engine.solver.network.sales.NetworkSales;
import farebox.engine.solver.network.sales.RemainingHorizon;
import farebox.engine.text.NumberText;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a price list into words: what it should earn, and where it will turn customers away. */
final class NetworkReport {

  private static final int LEGS_NAMED = 20;

  /** A load counts as too much once it passes the seats by this share. */
  private static final double NOTABLE_OVERLOAD = 0.005;

  private final PricingNetwork network;
  private final PriceList list;
  private final RemainingHorizon remaining;
  private final NetworkSales sales;

  NetworkReport(PricingNetwork network, PriceList list) {
    this.network = network;
    this.list = list;
    remaining = list.remaining();
    sales = new NetworkSales(network.model(), remaining, Workers.SERIAL);
  }

  PlanReport build() {
    double[] highest = new double[remaining.priceCount()];
    Arrays.setAll(highest, at -> network.limits().ceiling(at % remaining.productCount()));
    sales.sellAt(highest);
    List<Integer> crowded = overfull(IntStream.range(0, network.supply().resourceCount()));
    sales.sellAt(list.prices());
    PlanReportBuilder report = PlanReport.builder(network.scenario(), sales.revenueUntilFull());
    for (int period = remaining.firstPeriod(); period < remaining.periodCount(); period++) {
      int now = period;
      report.prices(
          now, product -> remaining.onSale(product) ? list.price(product, now) : Control.CLOSED);
    }
    report.bidPrices(resource -> list.solution().bidPrices()[resource]);
    noteTheGap(report);
    warnOfOverfilling(report, overfull(crowded.stream().mapToInt(Integer::intValue)));
    if (!list.solution().finished()) {
      report.warning(
          "The search ended before it had settled. These are its best prices so far: they keep"
              + " every rule, but may overfill some legs, which then sell until they are full.");
    }
    return report.build();
  }

  private void noteTheGap(PlanReportBuilder report) {
    var dual = new MarketDual(network.scenario(), remaining, Workers.SERIAL);
    double revenue = sales.revenueUntilFull();
    if (revenue > 0 && dual.isSearchable()) {
      double bound = dual.quickBound(list.solution().bidPrices());
      report.note(
          "On the same seats, no policy can expect over %s %% more than this plan's objective. The price-envelopes and price-intervals bounds may narrow that."
              .formatted(
                  NumberText.tenths(Math.ceil(1000 * Math.max(0, bound / revenue - 1)) / 10)));
    }
  }

  /** Those of some resources that the sales last worked out overfill, the worst first. */
  private List<Integer> overfull(IntStream resources) {
    return resources
        .filter(at -> sales.load(at) > (1 + NOTABLE_OVERLOAD) * remaining.seatsLeft(at))
        .boxed()
        .sorted(Comparator.comparingDouble(at -> remaining.seatsLeft(at) - sales.load(at)))
        .toList();
  }

  private void warnOfOverfilling(PlanReportBuilder report, List<Integer> resources) {
    if (!resources.isEmpty()) {
      int unnamed = resources.size() - LEGS_NAMED;
      report.warning(
          "Even at the highest prices, more customers want these legs than fit, so they sell until they are full: "
              + resources.stream()
                  .limit(LEGS_NAMED)
                  .map(this::describe)
                  .collect(Collectors.joining("; "))
              + (unnamed > 0 ? "; and " + unnamed + " more." : "."));
    }
  }

  private String describe(int index) {
    Resource resource = network.supply().resource(index);
    return "%s (%s, %s for %s seats)"
        .formatted(
            resource.leg().id(),
            resource.cabin(),
            NumberText.whole(sales.load(index)),
            NumberText.whole(remaining.seatsLeft(index)));
  }
}
