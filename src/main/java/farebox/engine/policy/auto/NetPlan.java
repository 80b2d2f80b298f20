package farebox.engine.policy.auto;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.ForwardingControl;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import farebox.engine.text.NumberText;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A plan for cancellations and overbooking, around one that knows of neither. That one sells the
 * tickets that should be held at departure to the customers who will not cancel, and sees the sales
 * as {@link NetSales}.
 *
 * @param planned the supply with those tickets as its capacities
 */
record NetPlan(Plan plan, CompiledScenario forecast, Supply planned, TicketLimits limits)
    implements Plan {

  /** Solves as it is a problem that has neither. */
  static Plan around(Problem problem, Function<Problem, Plan> solver) {
    CompiledScenario forecast = problem.scenario();
    if (forecast.cancelledShare() == 0 && !forecast.supply().isOverbooked()) {
      return solver.apply(problem);
    }
    CompiledScenario staying = forecast.netOfCancellations();
    var overbooking = new Overbooking(staying, problem.sales(), AutoPolicy.valuesSeats(staying));
    CompiledScenario net =
        staying
            .withCapacities(resource -> overbooking.limit(resource, 0))
            .withDenialLosses(overbooking.losses());
    var limits = new TicketLimits(forecast, overbooking);
    var sales = new NetSales(problem.sales(), net.supply());
    sales.expectBack(limits.share(limits.stageAt(sales.daysLeft())));
    Plan plan = solver.apply(problem.on(net).startingFrom(Inventory.snapshot(net, sales)));
    return new NetPlan(plan, forecast, net.supply(), limits);
  }

  @Override
  public Control open(SalesState sales) {
    var net = new NetSales(sales, planned);
    int stage = limits.stageAt(sales.daysLeft());
    net.expectBack(limits.share(stage));
    return new NetControl(plan.open(net), net, limits, stage);
  }

  @Override
  public Optional<SeatValues> seatValues() {
    return plan.seatValues();
  }

  @Override
  public PlanReport report() {
    PlanReport report = plan.report();
    if (forecast.cancelledShare() > 0) {
      report =
          report.followedBy(
              "It expects "
                  + NumberText.percent(forecast.cancelledShare())
                  + " of the bookings to be cancelled, and prices for the customers who will not cancel.");
    }
    return forecast.supply().isOverbooked() ? report.followedBy(overbookingNote()) : report;
  }

  private String overbookingNote() {
    int extra =
        IntStream.range(0, planned.resourceCount())
            .map(resource -> planned.capacity(resource) - planned.resource(resource).seats())
            .max()
            .orElse(0);
    return extra <= 0
        ? "Overbooking would not pay, so it aims to hold no more tickets at departure than there are seats."
        : "It overbooks a leg by up to "
            + NumberText.count(extra, "ticket")
            + " at departure: as far as the selling limits allow, and one more ticket earns more than it risks.";
  }

  /** Holds a review of its own at each stage, besides those of the plan's control. */
  private static final class NetControl extends ForwardingControl {
    private final Control inner;
    private final NetSales sales;
    private final TicketLimits limits;
    private int stage;
    private double nextInnerReview;

    NetControl(Control inner, NetSales sales, TicketLimits limits, int stage) {
      super(inner);
      this.inner = inner;
      this.sales = sales;
      this.limits = limits;
      this.stage = stage;
      nextInnerReview = inner.nextReview();
    }

    @Override
    public double steadyUntil() {
      return inner.steadyUntil();
    }

    @Override
    public double nextReview() {
      return Math.max(nextInnerReview, limits.nextStage(stage));
    }

    @Override
    public void review() {
      stage = limits.stageAt(sales.daysLeft());
      sales.expectBack(limits.share(stage));
      if (nextInnerReview >= sales.daysLeft()) {
        inner.review();
        nextInnerReview = inner.nextReview();
      }
    }

    @Override
    public int seatLimit(int resource) {
      return Math.min(
          inner.seatLimit(resource),
          Math.min(sales.ticketLimit(resource), limits.limit(stage, resource)));
    }
  }
}
