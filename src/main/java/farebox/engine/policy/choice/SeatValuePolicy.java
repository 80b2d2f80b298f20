package farebox.engine.policy.choice;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.sales.ControlSource;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.solver.dp.LegPrograms;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.Valuation;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Three ways to sell from the seat values of one {@link Decomposition}, which is solved once. */
public enum SeatValuePolicy implements Policy {
  GENERAL_OFFER_SETS,
  MARGINAL_VALUES,
  IMPROVED_BID_PRICES;

  private static final Setting<Boolean> JOINT_MOVES =
      Setting.flag(
          "jointMoves",
          "Raise several legs together",
          "When no single bid price can improve, also try closing a through product by raising all its legs alike.",
          false);

  @Override
  public Description description() {
    return switch (this) {
      case GENERAL_OFFER_SETS ->
          new Description(
              "gos",
              "Best offer sets",
              Family.CHOICE,
              "Opens, at every request, the set of products with the best margin over the value of their seats.");
      case MARGINAL_VALUES ->
          new Description(
              "bp-mcv",
              "Seat values as bid prices",
              Family.CHOICE,
              "Opens every fare that is above the value of its seats, although customers then buy down.");
      case IMPROVED_BID_PRICES ->
          new Description(
              "bp-heu",
              "Improved bid prices",
              Family.CHOICE,
              "Starts from the seat values and moves one bid price at a time, as long as the products left open earn more.",
              JOINT_MOVES);
    };
  }

  @Override
  public Optional<String> obstacle(CompiledScenario scenario) {
    return ChoiceScenarios.policyObstacle(scenario).or(() -> LegPrograms.obstacle(scenario));
  }

  @Override
  public boolean suggested() {
    return this != IMPROVED_BID_PRICES;
  }

  @Override
  public Plan solve(Problem problem) {
    Decomposition solved = Decomposition.solve(problem);
    Valuation values = solved.valuation();
    return switch (this) {
      case GENERAL_OFFER_SETS ->
          ValuedPlan.bestOffers(problem, values, Parties.SINGLES, solved.bound());
      case MARGINAL_VALUES ->
          ValuedPlan.of(problem, values, marginalValues(values), solved.bound());
      case IMPROVED_BID_PRICES ->
          ImprovedBidPrices.plan(
              problem, values, problem.settings().get(JOINT_MOVES), solved.bound());
    };
  }

  private static ControlSource marginalValues(Valuation values) {
    return sales -> {
      IntUnaryOperator seatsLeft = sales::seatsLeft;
      return new BidPriceControl(
          values.markets(),
          resource -> values.seatValue(resource, sales.period(), sales.daysLeft(), seatsLeft));
    };
  }
}
