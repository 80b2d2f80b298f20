package farebox.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.experiment.MeasuredGain.Estimate;
import farebox.engine.experiment.SyntheticLine.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredGainTest {
  private static final int TRIALS = 2000;

  private final SyntheticLine line = new SyntheticLine();

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "both arms the same,          4,  9, 0,    0,   0",
    "a gain,                      4,  9, 0.05, 0,   0",
    "a large loss,                4,  9, -0.3, 0.1, 0",
    "shared luck and no gain,     12, 9, 0,    0.3, 0",
    "shared luck and a gain,      12, 9, 0.05, 0.3, 0",
    "a gain that varies by day,   20, 9, 0.05, 0.2, 0.15",
    "one service,                 1, 13, 0.05, 0.2, 0",
    "two services,                2,  9, 0.05, 0.3, 0",
    "the shortest test,           8,  3, 0.05, 0.2, 0"
  })
  void theIntervalCoversTheTrueGain(
      String name, int services, int weeks, double gain, double daySpread, double gainSpread) {
    line.services = services;
    line.weeks = weeks;
    line.gain = gain;
    line.daySpread = daySpread;
    line.gainSpread = gainSpread;
    double shares = 0;
    double monies = 0;
    double mean = 0;

    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = line.run(seed);
      MeasuredGain measured = trial.measure();
      shares += covers(measured.share(), gain);
      monies += covers(measured.money(), trial.gainPerPair() * measured.pairs());
      mean += measured.share().value() / TRIALS;
    }

    System.out.printf(
        "%s: covered %.3f and %.3f, mean %.4f%n", name, shares / TRIALS, monies / TRIALS, mean);
    assertThat(shares / TRIALS).isBetween(0.93, 0.97);
    assertThat(monies / TRIALS).isBetween(0.93, 0.97);
    assertThat(mean).isCloseTo(gain, within(0.007));
  }

  private static int covers(Estimate estimate, double truth) {
    return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
  }

  @Test
  void withoutNoiseTheGainIsExact() {
    Trial trial = line.run(3);

    MeasuredGain measured = measure(trial, each -> isFarebox(trial, each) ? 110 : 100, each -> 1);

    assertThat(measured.pairs()).isEqualTo(4 * 28);
    assertThat(measured.unpaired()).isEqualTo(4 * 7);
    assertThat(measured.fareboxRevenue()).isEqualTo(110 * 4 * 28);
    assertThat(measured.baselineRevenue()).isEqualTo(100 * 4 * 28);
    assertThat(measured.share().low()).isCloseTo(0.1, within(1e-9));
    assertThat(measured.share().high()).isCloseTo(0.1, within(1e-9));
    assertThat(measured.money().value()).isCloseTo(10 * 4 * 28, within(1e-6));
    assertThat(measured.isSignificant()).isTrue();
  }

  @Test
  void aForecastThatKnowsTheBusyDaysNarrowsTheIntervalAndAUselessOneCostsLittle() {
    line.services = 1;
    line.weeks = 27;
    line.eventFactor = 3;

    double without = meanWidth(each -> 1);

    assertThat(meanWidth(DepartureRevenue::forecast)).isLessThan(0.6 * without);
    assertThat(meanWidth(each -> each.date().getDayOfMonth() % 5))
        .isCloseTo(without, withinPercentage(5));
  }

  @Test
  void luckThatServicesShareHardlyWidensTheInterval() {
    line.services = 12;
    double alone = meanWidth(DepartureRevenue::forecast);

    line.daySpread = 0.3;

    // Without the other services as a covariate, it would be 1.8 times as wide.
    assertThat(meanWidth(DepartureRevenue::forecast)).isLessThan(1.2 * alone);
  }

  @Test
  void neitherTheCurrencyNorTheOrderMatters() {
    Trial trial = line.run(5);
    List<DepartureRevenue> reversed = new ArrayList<>(trial.outcomes());
    Collections.reverse(reversed);

    MeasuredGain scaled =
        measure(trial, each -> 1e6 * each.revenue(), each -> each.forecast() / 1e3);

    assertThat(scaled.share().low()).isCloseTo(trial.measure().share().low(), within(1e-9));
    assertThat(MeasuredGain.of(trial.assignment(), reversed)).contains(trial.measure());
  }

  @Test
  void thereIsNoResultFromTooLittle() {
    Trial trial = line.run(5);
    Assignment assignment = trial.assignment();

    assertThat(MeasuredGain.of(assignment, List.of())).isEmpty();
    assertThat(MeasuredGain.of(assignment, trial.outcomes().subList(0, 4 * 13))).isEmpty();
    assertThat(MeasuredGain.of(assignment, changed(trial, each -> 0, each -> 0))).isEmpty();
    assertThat(
            MeasuredGain.of(
                assignment, changed(trial, each -> isFarebox(trial, each) ? 9 : 0, each -> 1)))
        .isEmpty();
  }

  @Test
  void aDepartureCannotCountTwice() {
    DepartureRevenue outcome = line.run(0).outcomes().get(0);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> MeasuredGain.of(new Assignment(1), List.of(outcome, outcome)));
  }

  private double meanWidth(ToDoubleFunction<DepartureRevenue> forecast) {
    return IntStream.range(0, 50)
        .mapToObj(seed -> measure(line.run(seed), DepartureRevenue::revenue, forecast).share())
        .mapToDouble(share -> share.high() - share.low())
        .average()
        .orElseThrow();
  }

  private static boolean isFarebox(Trial trial, DepartureRevenue outcome) {
    return trial.assignment().arm(outcome.service(), outcome.date()) == Arm.FAREBOX;
  }

  private static MeasuredGain measure(
      Trial trial,
      ToDoubleFunction<DepartureRevenue> revenue,
      ToDoubleFunction<DepartureRevenue> forecast) {
    return MeasuredGain.of(trial.assignment(), changed(trial, revenue, forecast)).orElseThrow();
  }

  private static List<DepartureRevenue> changed(
      Trial trial,
      ToDoubleFunction<DepartureRevenue> revenue,
      ToDoubleFunction<DepartureRevenue> forecast) {
    return trial.outcomes().stream()
        .map(
            each ->
                new DepartureRevenue(
                    each.service(),
                    each.date(),
                    revenue.applyAsDouble(each),
                    forecast.applyAsDouble(each)))
        .toList();
  }
}
