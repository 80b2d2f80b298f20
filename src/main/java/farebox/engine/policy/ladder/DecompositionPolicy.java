package farebox.engine.policy.ladder;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Setting;
import farebox.engine.method.Settings;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.solver.dp.GridValue;
import farebox.engine.solver.dp.LegPrograms;
import farebox.engine.solver.dp.Parties;
import farebox.engine.solver.dp.Valuation;
import farebox.engine.solver.ladder.Ladders;
import java.util.stream.IntStream;

/** The decomposition of Barz et al.: solved once, on the duals of the static program. */
public final class DecompositionPolicy extends Policy {

  private static final Setting<Integer> TIME_LEVELS =
      Setting.integer(
          "timeLevels",
          "Time levels",
          "The number of times before departure at which seat values are kept.",
          10,
          1,
          1000);

  private static final Setting<Integer> SEAT_LEVELS =
      Setting.integer(
          "seatLevels",
          "Seat levels",
          "The number of bands of seats left, each of which has one value at a time.",
          14,
          1,
          1000);

  public static final Policy EXACT =
      new DecompositionPolicy(
          new Description(
              "dpd-exact",
              "Dynamic programming by leg",
              Family.LADDERS,
              "Values every seat of every leg at every moment, and offers the fare with the best margin over the seats that it takes."));
  public static final Policy APPROXIMATE =
      new DecompositionPolicy(
          new Description(
              "dpd-approx",
              "Dynamic programming by leg, in a small table",
              Family.LADDERS,
              "Keeps the seat values of dpd-exact on a coarse grid that fits a reservation system.",
              TIME_LEVELS,
              SEAT_LEVELS));

  private DecompositionPolicy(Description description) {
    super(description, Ladders::policyObstacle, LegPrograms::obstacle);
  }

  @Override
  public Plan solve(Problem problem) {
    Decomposition solved = decompose(problem);
    return ValuedPlan.bestOffers(
        problem, valuation(solved, problem.settings()), Parties.SINGLES, solved.bound());
  }

  static Decomposition decompose(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    double[] bidPrices =
        IntStream.range(0, scenario.supply().resourceCount())
            .mapToDouble(new Ladders(scenario).solveStatic(problem.sales())::bidPrice)
            .toArray();
    return Decomposition.solve(problem, new FareMarkets(scenario), bidPrices);
  }

  private Valuation valuation(Decomposition solved, Settings settings) {
    if (equals(EXACT)) {
      return solved.valuation();
    }
    return Valuation.sumOf(
        solved.markets(),
        solved.legs().stream()
            .map(leg -> new GridValue(leg, settings.get(TIME_LEVELS), settings.get(SEAT_LEVELS)))
            .toList());
  }
}
