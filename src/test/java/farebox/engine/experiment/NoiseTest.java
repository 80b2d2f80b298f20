package farebox.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.history.Item;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.InvalidInputException;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
  @ParameterizedTest
  @CsvSource({"4, 0.05, 0.1", "12, 0.04, 0.3"})
  void aTestOfThePlannedLengthFindsTheGainFourTimesInFive(
      int services, double gain, double daySpread) {
    var line = new SyntheticLine();
    line.services = services;
    line.daySpread = daySpread;
    line.weeks = 104;
    Noise noise = Noise.of(line.run(1000).outcomes()).orElseThrow();

    line.weeks = noise.weeksFor(gain).orElseThrow();
    line.gain = gain;
    long found =
        IntStream.range(0, 500).filter(seed -> line.run(seed).measure().isSignificant()).count();

    System.out.printf("%d services, %d weeks: found %.3f%n", services, line.weeks, found / 500.0);
    assertThat(found / 500.0).isBetween(0.74, 0.9);
  }

  /** A paired t test needs 34 pairs for an effect of half a deviation, and 199 for a fifth. */
  @Test
  void agreesWithTheTablesOfThePairedTTest() {
    assertThat(new Noise(0.2, 1).weeksFor(Math.expm1(0.1))).hasValue(2 * 34 + 1);
    assertThat(new Noise(0.5, 1).weeksFor(Math.expm1(0.1))).hasValue(2 * 199 + 1);
  }

  @Test
  void noTestIsShorterThanItsAnalysisNeedsOrEndless() {
    assertThat(new Noise(0, 7).weeksFor(0.01)).hasValue(3);
    assertThat(new Noise(0, 2).weeksFor(0.01)).hasValue(9);
    assertThat(new Noise(0.2, 7).gainFoundIn(2)).isEmpty();
    assertThat(new Noise(0.2, 7).weeksFor(0.001)).isEmpty();
    assertThatThrownBy(() -> new Noise(0.2, 7).weeksFor(0))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void fourTimesTheServicesHalveTheNoiseOfAnExport() {
    var operator = new SyntheticOperator();
    operator.services = 4;
    operator.daySpread = 0.01;
    SalesHistory history = operator.history(364, false);

    Noise all = Noise.of(history, service -> true).orElseThrow();
    Noise one = Noise.of(history, "S1"::equals).orElseThrow();

    assertThat(all.daysAWeek()).isEqualTo(7);
    assertThat(all.deviation()).isCloseTo(one.deviation() / 2, withinPercentage(15));
    assertThat(Noise.of(operator.history(10, false), service -> true)).isEmpty();
  }

  @Test
  void revenueIsThatOfDeparturesThatHaveLeftNetOfCancellations() {
    SalesHistory.Builder history = SalesHistory.builder(1000.5, Timing.TIME);
    int first = history.item(Item.of("7", "Ash", "Birch"));
    int second = history.item(Item.of("7", "Birch", "Carrow"));
    history
        .sale(first, 999, 990, 2, 10, Sales.NOT_CANCELLED)
        .sale(second, 999, 990, 1, 5, Sales.NOT_CANCELLED)
        .sale(second, 999, 990, 1, Double.NaN, Sales.NOT_CANCELLED)
        .sale(first, 999, 990, 1, 10, 995)
        .sale(first, 1000, 990, 1, 10, Sales.NOT_CANCELLED)
        .sale(first, 600, 590, 1, 10, Sales.NOT_CANCELLED);

    assertThat(PastOutcomes.of(history.build(), service -> true))
        .containsExactly(new DepartureRevenue("7", LocalDate.ofEpochDay(999), 25, 25));
  }
}
