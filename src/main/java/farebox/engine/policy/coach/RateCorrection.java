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

/**
 * The linear rate correction of Manchiraju et al. (section 4.1). What a product has sold beyond its
 * plan is spread over its customers still to come, and the price is the one that gives the
 * corrected chance of a sale. The paper switches a product off where the correction leaves a band,
 * which loses much of the profit; here the correction is clipped to the band.
 */
final class RateCorrection {

  /**
   * What the fluid plan expects of one segment in one period. The arrays are by option.
   *
   * @param chances of a sale
   * @param soldByEnd the tickets when the period ends
   * @param leaves the chance of no sale
   */
  private record Target(
      SegmentDemand segment,
      OfferCurve[] curves,
      double[] chances,
      double[] soldByEnd,
      double leaves,
      double arrivals,
      double laterCustomers) {}

  /** The fluid plan's chances of a sale. Threads share it. */
  static final class Targets {
    private static final int NO_SEGMENT = -1;

    private final FluidModel model;
    private final double band;

    /** By period and segment. */
    private final Target[][] byPeriod;

    /**
     * By product: its tickets at departure, the segment that considers it, and its option there.
     */
    private final double[] tickets;

    private final int[] segmentOf;
    private final int[] optionOf;

    Targets(FluidModel model, FluidSolution solution, SalesState from, double band) {
      this.band = band;
      this.model = model;
      CompiledScenario scenario = model.scenario();
      int segments = scenario.demand().segmentCount();
      byPeriod = new Target[scenario.horizon().periodCount()][segments];
      tickets = new double[scenario.supply().productCount()];
      segmentOf = new int[tickets.length];
      optionOf = new int[tickets.length];
      Arrays.fill(segmentOf, NO_SEGMENT);
      for (int index = 0; index < segments; index++) {
        plan(index, solution, from);
      }
    }

    private void plan(int index, FluidSolution solution, SalesState from) {
      SegmentDemand segment = model.scenario().demand().segment(index);
      int[] products = segment.products();
      var optimum = new SegmentOptimum(model);
      // By period, with one more for departure: what is to come from its start on.
      double[] customers = new double[byPeriod.length + 1];
      double[][] toSell = new double[byPeriod.length + 1][products.length];
      double[][] chances = new double[byPeriod.length][products.length];
      for (int period = byPeriod.length - 1; period >= from.period(); period--) {
        optimum.solve(index, period, solution.costs(), solution.smoothing(), 0);
        Arrays.setAll(chances[period], optimum::chance);
        double arrivals =
            segment.arrivals(period)
                * model.scenario().horizon().shareLeft(period, from.daysLeft());
        customers[period] = customers[period + 1] + arrivals;
        for (int option = 0; option < products.length; option++) {
          toSell[period][option] = toSell[period + 1][option] + arrivals * chances[period][option];
        }
      }
      for (int option = 0; option < products.length; option++) {
        int product = products[option];
        tickets[product] = from.ticketsSold(product) + toSell[from.period()][option];
        segmentOf[product] = index;
        optionOf[product] = option;
      }
      for (int period = from.period(); period < byPeriod.length; period++) {
        double[] later = toSell[period + 1];
        double[] soldByEnd = new double[products.length];
        Arrays.setAll(soldByEnd, option -> tickets[products[option]] - later[option]);
        byPeriod[period][index] =
            new Target(
                segment,
                model.curves(index, period),
                chances[period],
                soldByEnd,
                1 - Arrays.stream(chances[period]).sum(),
                segment.arrivals(period),
                customers[period + 1]);
      }
    }
  }

  private final Targets targets;
  private final CompiledScenario scenario;
  private final SalesState sales;

  /** By option of the segment that was last corrected: how far its chance of a sale should move. */
  private final double[] changes;

  /** In that segment, a weight is this many times its chance of a sale. */
  private double weightPerChance;

  private int correctedSegment = -1;
  private long correctedVersion;
  private double correctedAt;

  RateCorrection(Targets targets, SalesState sales) {
    this.targets = targets;
    this.scenario = targets.model.scenario();
    this.sales = sales;
    changes = new double[scenario.demand().maxOptions()];
  }

  double ticketsAtDeparture(int product) {
    return Math.max(targets.tickets[product], sales.ticketsSold(product));
  }

  double price(int product) {
    int index = targets.segmentOf[product];
    if (index == Targets.NO_SEGMENT) {
      return Control.CLOSED;
    }
    int option = targets.optionOf[product];
    Target target = correct(index);
    return target.curves()[option].priceFor(wantedWeight(target, option));
  }

  /** As {@link Control#weigh}. */
  boolean weigh(SegmentDemand segment, double[] weights) {
    int[] products = segment.products();
    int index = products.length == 0 ? Targets.NO_SEGMENT : targets.segmentOf[products[0]];
    if (index == Targets.NO_SEGMENT) {
      return false;
    }
    Target target = correct(index);
    if (!segment.equals(target.segment())) {
      return false;
    }
    OfferCurve[] curves = target.curves();
    for (int option = 0; option < curves.length; option++) {
      weights[option] = curves[option].nearestWeight(wantedWeight(target, option));
    }
    return true;
  }

  private double wantedWeight(Target target, int option) {
    return (target.chances()[option] + changes[option]) * weightPerChance;
  }

  /** Brings the changes up to date for a segment. */
  private Target correct(int index) {
    Target target = targets.byPeriod[sales.period()][index];
    if (correctedSegment != index
        || correctedVersion != sales.version()
        || correctedAt != sales.daysLeft()) {
      correctedSegment = index;
      correctedVersion = sales.version();
      correctedAt = sales.daysLeft();
      correctChances(target);
    }
    return target;
  }

  private void correctChances(Target target) {
    int[] products = target.segment().products();
    double[] planned = target.chances();
    double now = target.arrivals() * scenario.horizon().shareLeft(sales.period(), sales.daysLeft());
    double customers = now + target.laterCustomers();
    double perCustomer = customers > 0 ? 1 / customers : 0;
    double leaves = target.leaves();
    double rise = 0;
    double fall = 0;
    for (int option = 0; option < products.length; option++) {
      double due = target.soldByEnd()[option] - now * planned[option];
      double change = (due - sales.ticketsSold(products[option])) * perCustomer;
      double least = -targets.band * planned[option];
      change = change < least ? least : change;
      // This is max(0, change), without a branch that the processor could not predict.
      double up = (change + Math.abs(change)) / 2;
      changes[option] = change;
      rise += up;
      fall += up - change;
    }
    double allowed = fall + targets.band * Math.max(0, leaves);
    if (allowed < rise) {
      for (int option = 0; option < products.length; option++) {
        changes[option] *= changes[option] > 0 ? allowed / rise : 1;
      }
      rise = allowed;
    }
    weightPerChance = target.segment().weightFor(1, Math.max(Math.ulp(1.0), leaves + fall - rise));
  }
}
