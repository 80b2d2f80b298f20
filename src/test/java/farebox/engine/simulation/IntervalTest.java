package farebox.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
  /** The quantiles are those of printed tables of Student's t. */
  @ParameterizedTest
  @CsvSource({"2, 12.706", "3, 4.303", "10, 2.262", "31, 2.042", "1001, 1.962", "1000000, 1.960"})
  void widensWithFewerReplications(int replications, double quantile) {
    assertThat(new Estimate(7, 1).interval(replications).margin())
        .isCloseTo(quantile, within(5e-4));
  }

  @Test
  void oneReplicationGivesNoInterval() {
    Estimate single = Estimate.of(DoubleStream.of(7));

    assertThat(single.interval(1)).isEqualTo(new Interval(7, null));
    assertThat(Interval.ofDifference(new Estimate(9, 1), 50, single, 1))
        .isEqualTo(new Interval(2, null));
  }

  /** The margins are SciPy's. */
  @ParameterizedTest
  @CsvSource({
    "3, 5, 1, 20, 8.1660",
    "2, 2, 2, 2, 12.1697",
    "0, 4, 1.5, 3, 6.4540",
    "0, 4, 0, 3, 0"
  })
  void independentSamplesGetWelchsInterval(
      double error, int count, double otherError, int otherCount, double margin) {
    Interval difference =
        Interval.ofDifference(
            new Estimate(5, error), count, new Estimate(3, otherError), otherCount);

    assertThat(difference.mean()).isEqualTo(2);
    assertThat(difference.margin()).isCloseTo(margin, within(1e-4));
  }

  /** With 1.96 standard errors, only 81 % of these intervals would hold it. */
  @Test
  void holdsTheTrueMeanNineteenTimesInTwentyWithThreeReplications() {
    var random = new Random(1);
    long held =
        Stream.generate(() -> Estimate.of(DoubleStream.generate(random::nextGaussian).limit(3)))
            .limit(4000)
            .filter(estimate -> estimate.interval(3).withinNoise())
            .count();

    assertThat(held / 4000.0).isCloseTo(0.95, within(0.012));
  }
}
