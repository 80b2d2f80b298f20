package farebox.engine.policy.ladder;

import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.method.Settings;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.solver.ladder.Ladders;

/** Prices from a {@link BidPriceTable}, which is solved once. */
public final class LevelsPolicy extends Policy {

  private static final Setting<Integer> TIME_LEVELS =
      Setting.integer(
          "timeLevels",
          "Times in the table",
          "The number of times for which bid prices are worked out ahead.",
          7,
          1,
          100);

  private static final Setting<Integer> SEAT_LEVELS =
      Setting.integer(
          "seatLevels",
          "Seat levels in the table",
          "The number of steps between a full and an empty leg for which bid prices are worked out ahead.",
          10,
          1,
          100);

  public LevelsPolicy() {
    super(
        new Description(
            "bp-levels",
            "Bid prices from a table",
            Family.LADDERS,
            "Looks up each leg's bid price by the time and the seats left, so that it reacts to sales without solving again.",
            TIME_LEVELS,
            SEAT_LEVELS),
        Ladders::policyObstacle);
  }

  @Override
  public Plan solve(Problem problem) {
    Settings settings = problem.settings();
    return LadderPlan.solvedOnce(
        problem, new BidPriceTable(problem, settings.get(TIME_LEVELS), settings.get(SEAT_LEVELS)));
  }
}
