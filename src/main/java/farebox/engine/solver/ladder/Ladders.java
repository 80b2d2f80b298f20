package farebox.engine.solver.ladder;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ladder;
import farebox.engine.method.Requirement;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A scenario's fare ladders, and the deterministic linear programs on them (Barz et al.): sell the
 * expected demand of each frontier step at its marginal fare, within the seats left. Built once for
 * a plan and shared by its threads and re-solves.
 */
public final class Ladders {

  private final CompiledScenario scenario;
  private final List<Ladder> ladders;
  private final List<MergedSteps> stepsByPeriod;

  /** For a scenario that has no {@link #obstacle}. */
  public Ladders(CompiledScenario scenario) {
    this.scenario = scenario;
    ladders =
        IntStream.range(0, scenario.supply().productCount())
            .mapToObj(product -> new Ladder(scenario, product))
            .toList();
    stepsByPeriod = ladders.stream().map(ladder -> new MergedSteps(ladder.frontiers())).toList();
  }

  /** Why a scenario is not one of fare ladders; empty if it is. */
  public static Optional<String> obstacle(CompiledScenario scenario) {
    return Requirement.firstUnmet(scenario, Requirement.FIXED_SEATS, Requirement.WILLINGNESS);
  }

  /** Why a policy that prices each ladder on its own does not apply; empty if it does. */
  public static Optional<String> policyObstacle(CompiledScenario scenario) {
    return obstacle(scenario)
        .or(() -> Requirement.firstUnmet(scenario, Requirement.NO_RULES_BETWEEN_PRODUCTS));
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  public Ladder of(int product) {
    return ladders.get(product);
  }

  /** The static program (DLP), which takes all the demand still to come as one. */
  public Allocation solveStatic(SalesState sales) {
    return solveStatic(sales.daysLeft(), seatsLeft(sales));
  }

  public Allocation solveStatic(double daysLeft, int[] seats) {
    List<MergedSteps> pooled =
        ladders.stream()
            .map(ladder -> new MergedSteps(List.of(ladder.pooledFrontier(daysLeft))))
            .toList();
    return new Allocation(scenario.supply(), pooled, new double[] {1}, seats);
  }

  /** The dynamic program (d-DLP), in which each period keeps its own willingness to pay. */
  public Allocation solveDynamic(SalesState sales) {
    double[] sharesLeft =
        IntStream.range(0, scenario.horizon().periodCount())
            .mapToDouble(period -> scenario.horizon().shareLeft(period, sales.daysLeft()))
            .toArray();
    return solveDynamic(sharesLeft, seatsLeft(sales));
  }

  Allocation solveDynamic(double[] sharesLeft, int[] seats) {
    return new Allocation(scenario.supply(), stepsByPeriod, sharesLeft, seats);
  }

  MergedSteps stepsByPeriod(int product) {
    return stepsByPeriod.get(product);
  }

  public int[] seatsLeft(SalesState sales) {
    return IntStream.range(0, scenario.supply().resourceCount()).map(sales::seatsLeft).toArray();
  }
}
