package farebox.engine.solver.fluid;

import farebox.engine.sales.SalesState;
import farebox.engine.solver.smooth.StepHistory;
import java.util.List;

/**
 * Solves the fluid model at one review after another of a sales horizon. The dual keeps its shape
 * as sales go on, and only shrinks with the customers to come. So each solve starts with the
 * curvature that the earlier ones met, which halves its steps. One thread uses it at a time.
 */
public final class FluidResolver {
  private static final int REMEMBERED_STEPS = 14;

  private final FluidModel model;
  private final StepHistory history;

  public FluidResolver(FluidModel model) {
    this.model = model;
    history = new StepHistory(model.poolCount(), REMEMBERED_STEPS);
  }

  /** As {@link FluidSolver#solve}, from the solution of the review before. */
  public FluidSolution solve(SalesState sales, List<CoachRange> coaches, FluidSolution before) {
    return new FluidSolver(model, sales, coaches).startingAt(before).solve(history);
  }
}
