package farebox.engine.solver.dp;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** One leg with one fare of 10, which a quarter of its 80 customers would pay. */
class BlockProgramTest {
  private static final int SEATS = 30;
  private static final CompiledScenario SCENARIO =
      new Sketch()
          .bus("S", SEATS)
          .product("p", fares(10), "S1")
          .segment(willingness("p", new double[] {10}, new double[] {0.25}), 80)
          .indexed();

  private final Problem problem = Problem.fromStart(SCENARIO);
  private final Block leg = new Block(problem, new FareMarkets(SCENARIO), 0);
  private final TimeSteps steps = Block.commonSteps(List.of(leg), Block::mostBuyersByPeriod, 0.25);

  @Test
  void stepsCanBeSizedByThoseWhoBuy() {
    assertThat(leg.mostBuyersByPeriod()[0]).isCloseTo(20, within(1e-9));
    assertThat(steps.count()).isEqualTo(80);
  }

  /** Values at midpoints run half a step ahead, which is an eighth of a buyer. */
  @Test
  void atMidpointsLongStepsGiveThePoissonValueOfASeat() {
    assertThat(worstError(steps.atMidpoints(), 20.125)).isLessThan(0.04);
    assertThat(worstError(steps, 20)).isGreaterThan(0.3);
  }

  /** The nth seat is worth its fare times the chance that at least n buyers come. */
  private double worstError(TimeSteps on, double buyers) {
    ValueTable values =
        new BlockProgram(leg, Parties.SINGLES)
            .solve(
                on,
                OutsideCosts.constant(new double[1], problem.sales()),
                leg.size(),
                Workers.SERIAL,
                Progress.NONE);
    var poisson = new PoissonDistribution(buyers);
    double worst = 0;
    for (int seat = 1; seat <= SEATS; seat++) {
      double exact = 10 * (1 - poisson.cumulativeProbability(seat - 1));
      worst =
          Math.max(worst, Math.abs(values.startValue(seat) - values.startValue(seat - 1) - exact));
    }
    return worst;
  }
}
