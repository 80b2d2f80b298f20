package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.solver.ladder.AffineProgram;
import farebox.engine.solver.ladder.FinalStages;
import farebox.engine.solver.ladder.Ladders;
import java.util.stream.IntStream;

/**
 * The affine bound (Adelman 2007; Barz et al., Theorem 3): the dynamic linear program, with the
 * rule that a product is on sale with no greater chance than the seats expected on each of its
 * legs.
 *
 * <p>The rule bites only once a leg is down to its last seat. So it is imposed on the end of the
 * horizon alone, and that stretch grows until every leg enters it with a seat to spare. Each try
 * relaxes the full program, so the bound holds, parties or not, even where its size ends the
 * search.
 */
public final class AffineBound extends Bound {

  /** The rows of a program that takes a few seconds. */
  private static final int MAX_ROWS = 8_000;

  private static final int MIN_STAGES = 4;

  /** The stages below which the bound is too coarse to beat the dynamic program by much. */
  private static final int USEFUL_STAGES = 50;

  /** In customers of the busiest leg. */
  private static final double FIRST_STRETCH = 4;

  private static final double FINEST_STAGE = 0.04;

  public AffineBound() {
    super(
        new Description(
            "affine",
            "Affine approximation",
            Family.LADDERS,
            "The dynamic linear program, tightened by the chance that a leg's last seat has gone."),
        Ladders::obstacle,
        Requirement.of(
            scenario -> mostStages(scenario.supply()) >= MIN_STAGES,
            "It is for small networks, and this one has too many journeys; ddlp comes close on a large one."));
  }

  private static long mostStages(Supply supply) {
    long rowsPerStage =
        supply.resourceCount()
            + IntStream.range(0, supply.productCount())
                .mapToLong(product -> 1L + supply.resourcesOf(product).length)
                .sum();
    return MAX_ROWS / rowsPerStage;
  }

  @Override
  protected Value solve(Problem problem) {
    var ladders = new Ladders(problem.scenario());
    long mostStages = mostStages(problem.scenario().supply());
    double bound = ladders.solveDynamic(problem.sales()).objective();
    for (double stretch = FIRST_STRETCH; ; stretch *= 2) {
      problem.progress().report(1 - FIRST_STRETCH / stretch);
      double stage = Math.max(FINEST_STAGE, stretch / (double) mostStages);
      FinalStages finalStages = FinalStages.of(ladders, problem, stretch, stage, 2 * mostStages);
      var program = new AffineProgram(ladders, ladders.seatsLeft(problem.sales()), finalStages);
      bound = Math.min(bound, program.objective());
      if (!finalStages.canGrow() || program.sparesASeatOnEveryLeg()) {
        return Value.atMeanLevel(bound, true, problem);
      }
    }
  }

  /** Where every product has a list of fares, the decomposition is both quicker and tighter. */
  @Override
  public boolean suitsComparison(CompiledScenario scenario) {
    return scenario.levelSpread() == 0
        && !Requirement.FARES.isMet(scenario)
        && mostStages(scenario.supply()) >= USEFUL_STAGES;
  }
}
