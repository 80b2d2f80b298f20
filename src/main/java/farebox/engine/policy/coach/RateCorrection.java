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

  /** By option of the segment that was last corrected: the weight that it should have. */
  private final double[] wanted;

  private int correctedSegment = -1;
  private long correctedVersion;
  private double correctedAt;

  RateCorrection(Targets targets, SalesState sales) {
    this.targets = targets;
    this.scenario = targets.model.scenario();
    this.sales = sales;
    wanted = new double[scenario.demand().maxOptions()];
  }

  double ticketsAtDeparture(int product) {
    return Math.max(targets.tickets[product], sales.ticketsSold(product));
  }

  double price(int product) {
    int[] segments = scenario.demand().segmentsOf(product);
    if (segments.length == 0) {
      return Control.CLOSED;
    }
    int option = 0;
    while (scenario.demand().segment(segments[0]).products()[option] != product) {
      option++;
    }
    return correct(segments[0])[option].priceFor(wanted[option]);
  }

  /** As {@link Control#weigh}. */
  boolean weigh(SegmentDemand segment, double[] weights) {
    if (segment.products().length == 0) {
      return false;
    }
    int[] segments = scenario.demand().segmentsOf(segment.products()[0]);
    if (segments.length == 0 || !segment.equals(scenario.demand().segment(segments[0]))) {
      return false;
    }
    OfferCurve[] curves = correct(segments[0]);
    for (int option = 0; option < curves.length; option++) {
      weights[option] = curves[option].nearestWeight(wanted[option]);
    }
    return true;
  }

  /** Brings the wanted weights up to date for a segment, and returns its options' curves. */
  private OfferCurve[] correct(int index) {
    if (correctedSegment != index
        || correctedVersion != sales.version()
        || correctedAt != sales.daysLeft()) {
      correctedSegment = index;
      correctedVersion = sales.version();
      correctedAt = sales.daysLeft();
      correctWeights(index, scenario.demand().segment(index));
    }
    return targets.model.curves(index, sales.period());
  }

  private void correctWeights(int index, SegmentDemand segment) {
    int period = sales.period();
    int[] products = segment.products();
    double[] planned = targets.chances[index][period];
    double[] later = targets.laterTickets[index][period];
    double now = segment.arrivals(period) * scenario.horizon().shareLeft(period, sales.daysLeft());
    double customers = now + targets.laterCustomers[index][period];
    double perCustomer = customers > 0 ? 1 / customers : 0;
    double leaves = 1;
    double rise = 0;
    double fall = 0;
    for (int option = 0; option < products.length; option++) {
      double toCome = now * planned[option] + later[option];
      double behind =
          targets.tickets[products[option]] - toCome - sales.ticketsSold(products[option]);
      double change = Math.max(-targets.band * planned[option], behind * perCustomer);
      double up = Math.max(0, change);
      wanted[option] = change;
      rise += up;
      fall += up - change;
      leaves -= planned[option];
    }
    double allowed = Math.min(rise, fall + targets.band * Math.max(0, leaves));
    double shareAllowed = allowed < rise ? allowed / rise : 1;
    // A weight is in proportion to its chance of a sale.
    double weightPerChance = segment.weightFor(1, Math.max(Math.ulp(1.0), leaves + fall - allowed));
    for (int option = 0; option < products.length; option++) {
      double change = wanted[option] - (1 - shareAllowed) * Math.max(0, wanted[option]);
      wanted[option] = (planned[option] + change) * weightPerChance;
    }
  }
}
