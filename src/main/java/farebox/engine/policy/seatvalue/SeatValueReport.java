package farebox.engine.policy.seatvalue;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.method.Problem;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.DemandClock;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.dp.Valuation;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Describes a plan that rests on a {@link Valuation}: its first prices and its seats' values. */
public final class SeatValueReport {

  /** The shares of the customers still to come at which seat values are listed. */
  private static final double[] MOMENTS = {1, 0.75, 0.5, 0.25, 0.1};

  private static final int MAX_POINTS = 50;

  private SeatValueReport() {}

  /** The bid prices are the values of the next seats to be sold. */
  static PlanReport of(
      Problem problem, Valuation valuation, ControlSource controls, double objective) {
    SalesState sales = problem.sales();
    return withoutBidPrices(problem, valuation, controls, objective)
        .bidPrices(
            leg -> seatValue(problem, valuation, sales.daysLeft(), leg, sales.seatsLeft(leg), 1))
        .build();
  }

  /** Each leg's values are those with the other legs' seats sold in step with the demand. */
  public static PlanReportBuilder withoutBidPrices(
      Problem problem, Valuation valuation, ControlSource controls, double objective) {
    SalesState sales = problem.sales();
    PlanReportBuilder report =
        PlanReport.builder(problem.scenario(), objective).openingPrices(controls, sales);
    var clock = new DemandClock(problem.scenario());
    for (int resource = 0; resource < problem.scenario().supply().resourceCount(); resource++) {
      int leg = resource;
      if (sales.seatsLeft(leg) == 0) {
        continue;
      }
      for (double moment : MOMENTS) {
        double daysLeft = clock.daysLeftWith(moment, sales);
        report.seatValues(
            leg,
            daysLeft,
            points(sales.seatsLeft(leg)),
            seats -> seatValue(problem, valuation, daysLeft, leg, seats, moment));
      }
    }
    return report;
  }

  private static List<Integer> points(int seats) {
    int count = Math.min(seats, MAX_POINTS);
    return IntStream.range(0, count)
        .mapToObj(at -> 1 + (int) ((long) at * (seats - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /** A full leg is given the value of a seat that came back. */
  private static double seatValue(
      Problem problem, Valuation valuation, double daysLeft, int leg, int seats, double others) {
    CompiledScenario scenario = problem.scenario();
    Horizon horizon = scenario.horizon();
    IntUnaryOperator seatsLeft =
        resource ->
            resource == leg
                ? Math.max(1, seats)
                : (int) Math.ceil(others * problem.sales().seatsLeft(resource));
    return valuation.seatValue(leg, horizon.periodAt(daysLeft), daysLeft, seatsLeft);
  }
}
