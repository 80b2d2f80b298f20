package farebox.engine.policy.seatvalue;

import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.dp.BestOfferControl;
import farebox.engine.solver.dp.ExactProgram;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.Valuation;
import farebox.engine.solver.dp.ValuationByLevel;
import java.util.List;
import java.util.Optional;

/** A plan whose controls price from the value of the seats left. */
public record ValuedPlan(ValuationByLevel byLevel, ControlSource controls, PlanReport report)
    implements Plan {

  public ValuedPlan(Valuation valuation, ControlSource controls, PlanReport report) {
    this(new ValuationByLevel(0, List.of(valuation)), controls, report);
  }

  public static ValuedPlan of(
      Problem problem, Valuation valuation, ControlSource controls, double objective) {
    return new ValuedPlan(
        valuation, controls, SeatValueReport.of(problem, valuation, controls, objective));
  }

  /** Sells as the exact dynamic program says. */
  public static ValuedPlan exact(Problem problem) {
    ExactProgram.Solution solved = new ExactProgram(problem).solve();
    return of(problem, solved.valuation(), solved.controls(), solved.value());
  }

  /** Makes the best offer at every request. */
  public static ValuedPlan bestOffers(
      Problem problem, Valuation valuation, Parties parties, double objective) {
    return of(
        problem,
        valuation,
        sales -> new BestOfferControl(valuation, parties, BestOfferControl.Rule.BEST_NOW, sales),
        objective);
  }

  /** Makes offers by a rule. */
  public static ValuedPlan offers(
      Problem problem,
      ValuationByLevel valuation,
      Parties parties,
      BestOfferControl.Rule rule,
      double objective) {
    ControlSource controls = sales -> new BestOfferControl(valuation, parties, rule, sales);
    return new ValuedPlan(
        valuation, controls, SeatValueReport.of(problem, valuation.mean(), controls, objective));
  }

  /** The seat values at the mean level of demand. */
  public Valuation valuation() {
    return byLevel.mean();
  }

  @Override
  public Optional<SeatValues> seatValues() {
    return Optional.of(byLevel::seatValue);
  }

  @Override
  public Control open(SalesState sales) {
    return controls.open(sales);
  }
}
