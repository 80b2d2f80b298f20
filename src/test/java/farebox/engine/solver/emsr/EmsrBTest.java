package farebox.engine.solver.emsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.demand.Frontier;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmsrBTest {

  private static final double[] FIIG_FARES = {1200, 1000, 800, 600, 400, 200};
  private static final double[] FIIG_MEANS = {31.2, 10.9, 14.8, 19.9, 26.9, 36.3};
  private static final double[] FIIG_DEVIATIONS = {11.2, 6.6, 7.7, 8.9, 10.4, 12};

  @Test
  void protectsAsInTalluriAndVanRyzin() {
    double[] fares = {1050, 567, 534, 520};
    double[] means = {17.3, 45.1, 39.6, 34.0};
    double[] deviations = {5.8, 15.0, 13.2, 11.3};

    assertThat(EmsrB.protectionLevels(fares, means, deviations))
        .containsExactly(new double[] {0, 16.717, 50.944, 83.155}, within(0.001));
  }

  @Test
  void protectsAsInFiigEtAl() {
    assertThat(EmsrB.protectionLevels(FIIG_FARES, FIIG_MEANS, FIIG_DEVIATIONS))
        .containsExactly(new double[] {0, 20.365, 35.405, 54.339, 80.074, 117.436}, within(0.001));
  }

  @Test
  void protectsMoreAfterTheFareTransformation() {
    double[] demand = FIIG_MEANS.clone();
    Arrays.parallelPrefix(demand, Double::sum);
    double[] marginalFares =
        Frontier.of(FIIG_FARES, demand).steps().stream()
            .mapToDouble(Frontier.Step::marginalFare)
            .toArray();

    assertThat(EmsrB.protectionLevels(marginalFares, FIIG_MEANS, FIIG_DEVIATIONS))
        .containsExactly(new double[] {0, 35.327, 51.659, 84.242}, within(0.001));
  }

  @Test
  void keepsNothingForNobodyAndEverythingFromAFreeFare() {
    assertThat(
            EmsrB.protectionLevels(
                new double[] {30, 20, 10, 0}, new double[] {0, 4, 1, 1}, new double[4]))
        .containsExactly(0, 0, 4, Double.POSITIVE_INFINITY);
  }

  /** Two are expected at 100. At least one comes with chance 0.865, two 0.594, and three 0.323. */
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 1"})
  void opensAFareOnceItBeatsTheChanceOfADearerSale(int seatsLeft, int cheapestOpen) {
    assertThat(EmsrB.cheapestOpenClass(new double[] {100, 50}, new double[] {2, 9}, seatsLeft))
        .isEqualTo(cheapestOpen);
  }

  /** Demand is about normal here, and its median is kept for a fare of half the dearer one. */
  @ParameterizedTest
  @CsvSource({"499990, 0", "500010, 1"})
  void copesWithAVeryLargeLeg(int seatsLeft, int cheapestOpen) {
    assertThat(EmsrB.cheapestOpenClass(new double[] {100, 50}, new double[] {5e5, 9e5}, seatsLeft))
        .isEqualTo(cheapestOpen);
  }
}
