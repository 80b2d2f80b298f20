package farebox.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.simulation.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  private static final double PROFIT = 1000;
  private static final int MAX_REPLICATIONS = 200;
  private static final int RUNS = 1500;

  private final Random random = new Random(1);

  /** The ranking at which a run stops, if a rival earns so much more than a steady policy. */
  private Ranking stopped(double lead, double deviation) {
    double[] rival =
        DoubleStream.generate(() -> random.nextGaussian(PROFIT + lead, deviation))
            .limit(MAX_REPLICATIONS)
            .toArray();
    double[] steady = new double[MAX_REPLICATIONS];
    Arrays.fill(steady, PROFIT);
    int done = 0;
    while (true) {
      done = Ranking.nextRoundEnd(done, MAX_REPLICATIONS);
      Ranking ranking =
          Ranking.of(
              List.of(
                  new Ranking.Sample("steady", Arrays.copyOf(steady, done)),
                  new Ranking.Sample("rival", Arrays.copyOf(rival, done))));
      if (ranking.isSure() || done == MAX_REPLICATIONS) {
        return ranking;
      }
    }
  }

  /**
   * Each case lies where the rule may or may not stop, which is where it could bias an interval.
   */
  @ParameterizedTest
  @CsvSource({"0, 8", "2, 7", "100, 25", "100, 35"})
  void theIntervalAtTheStopHoldsTheTrueLeadAsOftenAsItClaims(double lead, double deviation) {
    long held =
        IntStream.range(0, RUNS)
            .filter(
                run -> {
                  Ranking.Place second = stopped(lead, deviation).ranked().get(1);
                  Interval behind = second.differenceToBest();
                  double truth = second.name().equals("rival") ? lead : -lead;
                  return Math.abs(behind.mean() - truth) <= Objects.requireNonNull(behind.margin());
                })
            .count();

    assertThat(held / (double) RUNS).isBetween(0.925, 0.97);
  }

  @Test
  void stopsAtOnceOnAWideLeadOrACloseTieAndOtherwiseGoesOn() {
    assertThat(stopped(500, 20).replications()).isEqualTo(20);
    assertThat(stopped(0, 1).replications()).isEqualTo(20);
    assertThat(stopped(40, 40).replications())
        .as("significant, but vague")
        .isEqualTo(MAX_REPLICATIONS);
  }

  @Test
  void aPolicyAloneMustKnowItsOwnProfit() {
    assertThat(alone(1000, 1000.1, 999.9).isSure()).isTrue();
    assertThat(alone(1000, 1100, 900).isSure()).isFalse();
    assertThat(alone(1000).isSure()).isFalse();
  }

  private static Ranking alone(double... profits) {
    return Ranking.of(List.of(new Ranking.Sample("alone", profits)));
  }
}
