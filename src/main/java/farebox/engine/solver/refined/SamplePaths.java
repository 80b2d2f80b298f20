package farebox.engine.solver.refined;

import farebox.engine.method.Problem;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.DemandClock;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.dp.OutsideCosts;
import farebox.engine.solver.dp.Valuation;
import java.util.function.IntUnaryOperator;

/** Simulates a policy, and notes what each leg's next seat is worth in each stage of each path. */
final class SamplePaths {

  /** Stages get shorter towards departure, where seat values change fastest. */
  private static final double SPACING_EXPONENT = 1.5;

  private final Problem problem;
  private final Simulator simulator;
  private final double[] stageEnds;
  private final double[] stageMiddles;
  private int played;

  SamplePaths(Problem problem, int stages) {
    this.problem = problem;
    // The leg programs assume that prices may fall, so their paths must too.
    simulator = Simulator.forPlanning(problem.scenario().withoutPriceRules(), problem.sales());
    var clock = new DemandClock(problem.scenario());
    stageEnds = new double[stages];
    stageMiddles = new double[stages];
    for (int stage = 0; stage < stages; stage++) {
      double after = stages - 1.0 - stage;
      stageEnds[stage] =
          clock.daysLeftWith(Math.pow(after / stages, SPACING_EXPONENT), problem.sales());
      stageMiddles[stage] =
          clock.daysLeftWith(Math.pow((after + 0.5) / stages, SPACING_EXPONENT), problem.sales());
    }
  }

  /** The seat values along paths that no earlier call has met. */
  OutsideCosts draw(ControlSource policy, Valuation values, int paths) {
    int resources = problem.scenario().supply().resourceCount();
    double[][][] costs = new double[stageEnds.length][resources][paths];
    int first = played;
    played += paths;
    problem
        .workers()
        .forEach(
            paths, path -> simulator.play(policy, first + path, new Watcher(values, costs, path)));
    return new OutsideCosts(stageEnds, costs);
  }

  private final class Watcher implements Observer {

    private final Valuation values;
    private final double[][][] costs;
    private final int path;
    private int stage;

    Watcher(Valuation values, double[][][] costs, int path) {
      this.values = values;
      this.costs = costs;
      this.path = path;
    }

    @Override
    public double nextLook() {
      return stage < stageMiddles.length ? stageMiddles[stage] : Control.NEVER;
    }

    @Override
    public void look(SalesDesk desk) {
      IntUnaryOperator seatsLeft = desk.sales()::seatsLeft;
      for (int leg = 0; leg < costs[stage].length; leg++) {
        costs[stage][leg][path] =
            seatsLeft.applyAsInt(leg) == 0
                ? FareMarket.SOLD_OUT
                : values.seatValue(leg, desk.sales().period(), stageMiddles[stage], seatsLeft);
      }
      stage++;
    }
  }
}
