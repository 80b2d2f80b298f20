package farebox.engine.policy.choice;

import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.seatvalue.SeatValueReport;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.dp.Valuation;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Runs the {@link BidPriceSearch} from the seat values whenever the time or the seats change. */
final class ImprovedBidPrices implements Control {

  private final Valuation values;
  private final SalesState sales;
  private final IntUnaryOperator seatsLeft;
  private final BidPriceSearch climb;
  private final double[] seatValues;
  private long version = -1;
  private double daysLeft;

  private ImprovedBidPrices(Valuation values, BidPriceSearch climb, SalesState sales) {
    this.values = values;
    this.sales = sales;
    this.climb = climb;
    seatsLeft = sales::seatsLeft;
    seatValues = new double[values.markets().scenario().supply().resourceCount()];
  }

  /** Its report gives the improved bid prices, and the seat values that they start from. */
  static Plan plan(Problem problem, Valuation values, boolean jointMoves, double objective) {
    double priceScale = problem.scenario().priceScale();
    Function<SalesState, ImprovedBidPrices> open =
        sales ->
            new ImprovedBidPrices(
                values, new BidPriceSearch(values.markets(), priceScale, jointMoves), sales);
    ControlSource controls = open::apply;
    BidPriceSearch first = open.apply(problem.sales()).current();
    SalesState sales = problem.sales();
    return new ValuedPlan(
        values,
        controls,
        SeatValueReport.withoutBidPrices(problem, values, controls, objective)
            .bidPrices(
                leg ->
                    sales.seatsLeft(leg) > 0
                        ? first.bidPrice(leg)
                        : values.seatValue(leg, sales.period(), sales.daysLeft(), any -> 1))
            .build());
  }

  @Override
  public double price(int product) {
    return current().price(product);
  }

  private BidPriceSearch current() {
    if (version != sales.version() || daysLeft != sales.daysLeft()) {
      version = sales.version();
      daysLeft = sales.daysLeft();
      for (int leg = 0; leg < seatValues.length; leg++) {
        seatValues[leg] =
            sales.seatsLeft(leg) > 0
                ? values.seatValue(leg, sales.period(), daysLeft, seatsLeft)
                : FareMarket.SOLD_OUT;
      }
      climb.improve(sales.period(), seatValues);
    }
    return climb;
  }
}
