package farebox.engine.solver.dp;

import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarkets;
import java.util.function.IntUnaryOperator;

/** What a sale costs in the value of the seats that it takes. Immutable. */
public interface SeatCosts {
  FareMarkets markets();

  /**
   * What it costs to sell seats along one of a market's routes now, where they fit.
   *
   * @param seatsLeft those of the sales state, passed apart so that a quote allocates nothing
   */
  double routeCost(int market, int route, int sold, SalesState sales, IntUnaryOperator seatsLeft);
}
