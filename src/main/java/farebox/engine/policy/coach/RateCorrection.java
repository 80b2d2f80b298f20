package farebox.engine.policy.coach;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.OfferCurve;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.SegmentOptimum;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linear rate correction of Manchiraju et al. (section 4.1). What a product has sold beyond its
 * plan is spread over its customers still to come, and the price is the one that gives the
 * corrected chance of a sale. The paper switches a product off where the correction leaves a band,
 * which loses much of the profit; here the correction is clipped to the band.
 */
final class RateCorrection {

  /** The fluid plan's chances of a sale. Threads share it. */
  static final class Targets {

    private final FluidModel model;
    private final double band;

    /** By segment, period and option. */
    private final double[][][] chances;

    /** By segment and period: the customers, and by option the tickets, of all later periods. */
    private final double[][] laterCustomers;

    private final double[][][] laterTickets;

    /** By product, at departure. */
    private final double[] tickets;

    Targets(FluidModel model, FluidSolution solution, SalesState from, double band) {
      this.band = band;
      this.model = model;
      CompiledScenario scenario = model.scenario();
      int segments = scenario.demand().segmentCount();
      int periods = scenario.horizon().periodCount();
      chances = new double[segments][periods][];
      laterCustomers = new double[segments][periods];
      laterTickets = new double[segments][periods][];
      tickets = new double[scenario.supply().productCount()];
      var optimum = new SegmentOptimum(model);
      for (int index = 0; index < segments; index++) {
        SegmentDemand segment = scenario.demand().segment(index);
        double customers = 0;
        double[] sold = new double[segment.products().length];
        for (int period = periods - 1; period >= from.period(); period--) {
          optimum.solve(index, period, solution.costs(), solution.smoothing(), 0);
          double arrivals =
              segment.arrivals(period) * scenario.horizon().shareLeft(period, from.daysLeft());
          chances[index][period] =
              IntStream.range(0, sold.length).mapToDouble(optimum::chance).toArray();
          laterCustomers[index][period] = customers;
          laterTickets[index][period] = sold.clone();
          customers += arrivals;
          Arrays.setAll(sold, option -> sold[option] + arrivals * optimum.chance(option));
        }
        for (int option = 0; option < sold.length; option++) {
          int product = segment.products()[option];
          tickets[product] = from.ticketsSold(product) + sold[option];
        }
      }
    }
  }

  private final Targets targets;
  private final CompiledScenario scenario;
  private final SalesState sales;
  private final double[] prices;
  private final double[] corrected;
  private int pricedSegment = -1;
  private long pricedVersion;
  private double pricedAt;

  RateCorrection(Targets targets, SalesState sales) {
    this.targets = targets;
    this.scenario = targets.model.scenario();
    this.sales = sales;
    prices = new double[scenario.supply().productCount()];
    corrected = new double[scenario.demand().maxOptions()];
  }

  double ticketsAtDeparture(int product) {
    return Math.max(targets.tickets[product], sales.ticketsSold(product));
  }

  double price(int product) {
    int[] segments = scenario.demand().segmentsOf(product);
    if (segments.length == 0) {
      return Control.CLOSED;
    }
    if (pricedSegment != segments[0]
        || pricedVersion != sales.version()
        || pricedAt != sales.daysLeft()) {
      pricedSegment = segments[0];
      pricedVersion = sales.version();
      pricedAt = sales.daysLeft();
      reprice(pricedSegment);
    }
    return prices[product];
  }

  private void reprice(int index) {
    SegmentDemand segment = scenario.demand().segment(index);
    double leaves = correctChances(index, segment);
    OfferCurve[] curves = targets.model.curves(index, sales.period());
    for (int option = 0; option < curves.length; option++) {
      double weight = segment.weightFor(corrected[option], leaves);
      prices[segment.products()[option]] = curves[option].priceFor(weight);
    }
  }

  /** Fills in the corrected chances of a sale, and returns the chance of none. */
  private double correctChances(int index, SegmentDemand segment) {
    int period = sales.period();
    int[] products = segment.products();
    double[] planned = targets.chances[index][period];
    double now = segment.arrivals(period) * scenario.horizon().shareLeft(period, sales.daysLeft());
    double customers = now + targets.laterCustomers[index][period];
    double leaves = 1;
    double rise = 0;
    double fall = 0;
    for (int option = 0; option < products.length; option++) {
      double toCome = now * planned[option] + targets.laterTickets[index][period][option];
      double behind =
          targets.tickets[products[option]] - toCome - sales.ticketsSold(products[option]);
      corrected[option] =
          customers > 0 ? Math.max(-targets.band * planned[option], behind / customers) : 0;
      rise += Math.max(0, corrected[option]);
      fall += Math.max(0, -corrected[option]);
      leaves -= planned[option];
    }
    double allowed = Math.min(rise, fall + targets.band * Math.max(0, leaves));
    for (int option = 0; option < products.length; option++) {
      corrected[option] =
          planned[option] + corrected[option] * (corrected[option] > 0 ? allowed / rise : 1);
    }
    return Math.max(Math.ulp(1.0), leaves + fall - allowed);
  }
}
