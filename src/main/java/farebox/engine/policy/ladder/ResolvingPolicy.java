package farebox.engine.policy.ladder;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.policy.Caveat;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.ladder.Allocation;
import farebox.engine.solver.ladder.Allocation.Count;
import farebox.engine.solver.ladder.Ladders;
import java.util.List;
import java.util.function.BiFunction;

/** The booking limits and bid prices of Barz et al., each solved again on set days. */
public final class ResolvingPolicy extends Policy {

  public static final Policy BL_ED =
      new ResolvingPolicy(
          "bl-ed",
          "Booking limits from expected demand",
          "Keeps a seat on each leg for every customer expected to pay a dearer fare, as many operators do today.",
          ExpectedDemandLimits::solve);

  public static final Policy BL_CDLP =
      new ResolvingPolicy(
          "bl-cdlp",
          "Booking limits by fare paid, static",
          "Sets booking limits from a linear program of all the remaining demand, counting customers under the fare that they pay.",
          limits(Ladders::solveStatic, Count.BY_FARE_PAID));

  public static final Policy BL_DLP =
      new ResolvingPolicy(
          "bl-dlp",
          "Booking limits by willingness, static",
          "Sets booking limits from a linear program of all the remaining demand, counting customers under the highest fare that they would pay.",
          limits(Ladders::solveStatic, Count.BY_WILLINGNESS));

  public static final Policy BL_DCDLP =
      new ResolvingPolicy(
          "bl-dcdlp",
          "Booking limits by fare paid, dynamic",
          "Sets booking limits from a linear program of each period's demand, counting customers under the fare that they pay.",
          limits(Ladders::solveDynamic, Count.BY_FARE_PAID));

  public static final Policy BL_DDLP =
      new ResolvingPolicy(
          "bl-ddlp",
          "Booking limits by willingness, dynamic",
          "Sets booking limits from a linear program of each period's demand, counting customers under the highest fare that they would pay.",
          limits(Ladders::solveDynamic, Count.BY_WILLINGNESS));

  public static final Policy BP_DLP =
      new ResolvingPolicy(
          "bp-dlp",
          "Static bid prices",
          "Puts a value on each leg's seats, and holds the fare that earns most above it from all the demand left.",
          BidPriceRule::solveStatic);

  public static final Policy BP_DDLP =
      new ResolvingPolicy(
          "bp-ddlp",
          "Dynamic bid prices",
          "Puts a value on each leg's seats, and offers the fare that earns most above it from each period's customers.",
          BidPriceRule::solveDynamic);

  private final BiFunction<Ladders, SalesState, FareChoice> solver;

  private ResolvingPolicy(
      String id, String name, String summary, BiFunction<Ladders, SalesState, FareChoice> solver) {

    super(
        new Description(id, name, Family.LADDERS, summary, LadderPlan.RESOLVE_DAYS),
        Ladders::policyObstacle);
    this.solver = solver;
  }

  private static BiFunction<Ladders, SalesState, FareChoice> limits(
      BiFunction<Ladders, SalesState, Allocation> program, Count count) {
    return (ladders, sales) -> {
      Allocation allocation = program.apply(ladders, sales);
      double[][] claimed =
          NestedLimits.pool(
              ladders, (product, byClass) -> allocation.addSeats(product, count, byClass));
      return new NestedLimits(ladders, allocation.objective(), NestedLimits.fit(claimed, sales));
    };
  }

  @Override
  public Plan solve(Problem problem) {
    var ladders = new Ladders(problem.scenario());
    return LadderPlan.resolving(problem, sales -> solver.apply(ladders, sales));
  }

  /** Only the rule of thumb goes by posted fares; the linear programs go by margins. */
  @Override
  public List<Caveat> caveats(CompiledScenario scenario) {
    return equals(BL_ED) ? List.of(Caveat.values()) : super.caveats(scenario);
  }
}
