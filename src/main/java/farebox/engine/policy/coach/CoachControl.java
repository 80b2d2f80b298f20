package farebox.engine.policy.coach;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidSales;
import farebox.engine.solver.fluid.PriceSchedule;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sells under a {@link CoachPlan}. As published, once one train is full on a leg, every ticket of
 * the journeys over that leg closes: those on the other trains and the unreserved ones too.
 */
final class CoachControl implements Control {

  private static final double EXPIRED = Double.POSITIVE_INFINITY;

  private final CoachPlan plan;
  private final Supply supply;
  private final CompiledDemand demand;
  private final SalesState sales;
  private final @Nullable RateCorrection correction;

  private FluidTarget target;
  private List<CoachRange> ranges;
  private double nextResolve;
  private double coachDecision;

  /** By product: its scheduled price (0 where a correction sets it) unless it is closed. */
  private final double[] offers;

  private double offersExpire = EXPIRED;
  private boolean anyLegIsFull;

  CoachControl(CoachPlan plan, SalesState sales, @Nullable RateCorrection correction) {
    this.plan = plan;
    this.supply = plan.scenario().supply();
    this.demand = plan.scenario().demand();
    this.sales = sales;
    this.correction = correction;
    offers = new double[supply.productCount()];
    target = plan.target(sales);
    ranges = plan.ranges();
    nextResolve = plan.resolves().after(sales.daysLeft());
    coachDecision =
        plan.coachDecisionDays() > 0 ? Math.min(plan.coachDecisionDays(), sales.daysLeft()) : NEVER;
  }

  @Override
  public double price(int product) {
    renewExpiredOffers();
    return correction == null || offers[product] == CLOSED
        ? offers[product]
        : correction.price(product);
  }

  @Override
  public boolean weigh(SegmentDemand segment, double[] weights) {
    if (correction == null || !correction.weigh(segment, weights)) {
      return false;
    }
    renewExpiredOffers();
    int[] products = segment.products();
    for (int option = 0; anyLegIsFull && option < products.length; option++) {
      if (offers[products[option]] == CLOSED) {
        weights[option] = 0;
      }
    }
    return true;
  }

  @Override
  public double steadyUntil() {
    renewExpiredOffers();
    return correction == null ? offersExpire : UNSTEADY;
  }

  @Override
  public void booked(int product, int seats) {
    if (seats < 0 || !sales.fits(product, 1)) {
      offersExpire = EXPIRED;
    }
  }

  private void renewExpiredOffers() {
    if (sales.daysLeft() <= offersExpire) {
      renewOffers();
    }
  }

  private void renewOffers() {
    PriceSchedule prices = target.prices();
    offersExpire = prices.nextChange(sales.period(), sales.daysLeft());
    Arrays.setAll(
        offers,
        product ->
            correction == null ? prices.price(product, sales.period(), sales.daysLeft()) : 0);
    anyLegIsFull = false;
    // A leg without any reserved coach was never on sale, so it closes nothing.
    for (int resource = 0; resource < supply.resourceCount(); resource++) {
      if (sales.seatsLeft(resource) == 0 && sales.seatsSold(resource) > 0) {
        anyLegIsFull = true;
        for (int product : supply.productsOn(resource)) {
          for (int segment : demand.segmentsOf(product)) {
            Arrays.stream(demand.segment(segment).products())
                .forEach(sibling -> offers[sibling] = CLOSED);
          }
        }
      }
    }
  }

  @Override
  public double nextReview() {
    return Math.max(nextResolve, coachDecision);
  }

  @Override
  public void review() {
    if (nextResolve >= sales.daysLeft()) {
      target = plan.resolve(sales, ranges, target);
      nextResolve = plan.resolves().after(sales.daysLeft());
    }
    if (coachDecision >= sales.daysLeft()) {
      chooseCoaches();
      coachDecision = NEVER;
    }
    offersExpire = EXPIRED;
  }

  /** Held prices go on selling at their rate; corrected ones steer back to the plan's total. */
  private void chooseCoaches() {
    FluidSales toCome = target.prices().salesFrom(sales.daysLeft());
    IntToDoubleFunction atDeparture =
        correction == null
            ? product -> sales.ticketsSold(product) + toCome.tickets(product)
            : correction::ticketsAtDeparture;
    List<CoachRange> within =
        IntStream.range(0, ranges.size())
            .mapToObj(train -> ranges.get(train).withReservedAtMost(mostReserved(train)))
            .toList();
    ranges =
        new CoachSettlement(plan.model(), atDeparture)
            .formations(within, CoachSettlement.Rounding.DOWN).stream()
                .map(CoachRange::exactly)
                .toList();
  }

  /** Reserved sales leave room for the unreserved coaches of the fluid optimum. */
  private int mostReserved(int train) {
    CoachRange range = ranges.get(train);
    int unreserved = Math.min(range.maxUnreserved(), target.formations().get(train).unreserved());
    return Math.min(range.maxReserved(), range.max() - unreserved);
  }

  @Override
  public int seatLimit(int resource) {
    int train = supply.resource(resource).train();
    return train == Resource.NO_TRAIN
        ? Integer.MAX_VALUE
        : mostReserved(train) * supply.trains().get(train).coaches().seats();
  }

  @Override
  public boolean coachesSettled() {
    return ranges.stream().allMatch(CoachRange::isExact);
  }

  @Override
  public List<Formation> coaches() {
    return new CoachSettlement(plan.model(), sales::ticketsSold)
        .formations(ranges, CoachSettlement.Rounding.DOWN);
  }
}
