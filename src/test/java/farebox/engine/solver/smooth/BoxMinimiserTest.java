package farebox.engine.solver.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BoxMinimiserTest {

  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Rosenbrock's valley, whose lowest point is (1, 1). */
  private static final class Valley implements SmoothFunction {
    private double[] lastEvaluated = {};

    @Override
    public double evaluate(double[] point, double[] gradient) {
      lastEvaluated = point.clone();
      double across = point[1] - point[0] * point[0];
      gradient[0] = -400 * point[0] * across - 2 * (1 - point[0]);
      gradient[1] = 200 * across;
      return 100 * across * across + (1 - point[0]) * (1 - point[0]);
    }

    /** A gradient that nobody may use shows at once if it is used. */
    @Override
    public double evaluateUpTo(double limit, double[] point, double[] gradient) {
      double value = evaluate(point, gradient);
      if (value > limit) {
        Arrays.fill(gradient, Double.NaN);
      }
      return value;
    }

    @Override
    public void curvature(double[] diagonal) {
      Arrays.fill(diagonal, 1);
    }
  }

  private final Valley valley = new Valley();
  private final double[] point = {-1.2, 1};

  @Test
  void followsACurvedValleyToItsLowestPoint() {
    new BoxMinimiser(new double[] {-FAR, -FAR}, new double[] {FAR, FAR})
        .minimise(valley, point, 1000, 1e-16, () -> false);

    assertThat(point).containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(valley.lastEvaluated).isEqualTo(point);
  }

  @Test
  void stopsAtALimitThatCutsTheValleyOff() {
    BoxMinimiser.Result result =
        new BoxMinimiser(new double[] {-2, -2}, new double[] {0.5, FAR})
            .minimise(valley, point, 1000, 1e-16, () -> false);

    assertThat(point).containsExactly(new double[] {0.5, 0.25}, within(1e-6));
    assertThat(result.value()).isCloseTo(0.25, within(1e-10));
  }

  @Test
  void onlyMovesIntoTheBoxWhenToldToStop() {
    new BoxMinimiser(new double[] {0, 0}, new double[] {2, 2})
        .minimise(valley, point, 1000, 0, () -> true);

    assertThat(point).containsExactly(0, 1);
  }
}
