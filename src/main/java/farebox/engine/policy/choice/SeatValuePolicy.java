package farebox.engine.policy.choice;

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
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/** Three ways to sell from the seat values of one {@link Decomposition}, which is solved once. */
public final class SeatValuePolicy extends Policy {
  private static final Setting<Boolean> JOINT_MOVES =
      Setting.flag(
          "jointMoves",
          "Raise several legs together",
          "When no single bid price can improve, also try closing a through product by raising all its legs alike.",
          false);

  public static final Policy GENERAL_OFFER_SETS =
      new SeatValuePolicy(
          new Description(
              "gos",
              "Best offer sets",
              Family.CHOICE,
              "Opens, at every request, the set of products with the best margin over the value of their seats."),
          (problem, solved) ->
              ValuedPlan.bestOffers(problem, solved.valuation(), Parties.SINGLES, solved.bound()));
  public static final Policy MARGINAL_VALUES =
      new SeatValuePolicy(
          new Description(
              "bp-mcv",
              "Seat values as bid prices",
              Family.CHOICE,
              "Opens every fare that is above the value of its seats, although customers then buy down."),
          SeatValuePolicy::marginalValues);
  public static final Policy IMPROVED_BID_PRICES =
      new SeatValuePolicy(
          new Description(
              "bp-heu",
              "Improved bid prices",
              Family.CHOICE,
              "Starts from the seat values and moves one bid price at a time, as long as the products left open earn more.",
              JOINT_MOVES),
          (problem, solved) ->
              ImprovedBidPrices.plan(
                  problem,
                  solved.valuation(),
                  problem.settings().get(JOINT_MOVES),
                  solved.bound()));

  private final BiFunction<Problem, Decomposition, Plan> planner;

  private SeatValuePolicy(
      Description description, BiFunction<Problem, Decomposition, Plan> planner) {
    super(description, ChoiceScenarios::policyObstacle, LegPrograms::obstacle);
    this.planner = planner;
  }

  @Override
  public Plan solve(Problem problem) {
    return planner.apply(problem, Decomposition.solve(problem));
  }

  private static Plan marginalValues(Problem problem, Decomposition solved) {
    Valuation values = solved.valuation();
    ControlSource controls =
        sales -> {
          IntUnaryOperator seatsLeft = sales::seatsLeft;
          return new BidPriceControl(
              values.markets(),
              resource -> values.seatValue(resource, sales.period(), sales.daysLeft(), seatsLeft));
        };
    return ValuedPlan.of(problem, values, controls, solved.bound());
  }
}
