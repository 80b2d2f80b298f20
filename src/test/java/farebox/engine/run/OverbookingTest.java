package farebox.engine.run;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static farebox.engine.run.Trials.assertMean;
import static farebox.engine.run.Trials.bound;
import static farebox.engine.run.Trials.plan;
import static farebox.engine.run.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cabin;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Period;
import farebox.engine.model.Service;
import farebox.engine.simulation.Conditions;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Foreseen cancellations and no-shows, under selling limits. */
class OverbookingTest {

  /** LINDO's example: 16 seats, one fare, and 4 % no-shows who get all their money back. */
  private static CompiledScenario lindo(int sellingLimit) {
    return oneFare(16, sellingLimit, 60).noShows(0.04, 1, 100).indexed();
  }

  private static Sketch oneFare(int seats, int sellingLimit, double customers) {
    return new Sketch()
        .limitedBus("A", seats, sellingLimit)
        .product("A", fares(225), "A1")
        .segment(willingness("A", new double[] {225}, new double[] {1}), customers);
  }

  @ParameterizedTest
  @CsvSource({"14, 3024", "16, 3456", "17, 3509.63", "18, 3459.35"})
  void sellingUpToTheLimitEarnsWhatLindoFinds(int limit, double profit) {
    PolicyResult result = run(lindo(limit), "fixed-price", 10_000);

    assertMean(result.profit(), profit);
    assertThat(result.tickets()).isEqualTo(limit);
    assertThat(result.oversold()).isZero();
    assertThat(result.legs().get(0).reservedSeats()).isEqualTo(16);
    assertThat(result.legs().get(0).load())
        .isLessThan(1)
        .isCloseTo(result.loadFactor(), within(1e-9));
    assertThat(result.plan().warnings()).hasSize(limit > 16 ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"16, 16", "17, 17", "25, 17"})
  void autoSellsSeventeenWhereTheLimitAllows(int limit, int tickets) {
    PolicyResult result = run(lindo(limit), "auto", 200);

    assertThat(result.tickets()).isEqualTo(tickets);
    assertThat(result.plan().warnings()).isEmpty();
  }

  /** With one fare and ample demand, the best number of tickets follows from the binomial sums. */
  @ParameterizedTest
  @CsvSource({
    "50, 0.1, 0, 400",
    "50, 0.1, 1, 20",
    "120, 0.06, 0.5, 225",
    "8, 0.3, 1, 0",
    "30, 0.15, 0, 5000"
  })
  void autoSellsTheBestNumberOfTicketsAtOneFare(
      int seats, double absent, double refund, double deniedCost) {
    IntToDoubleFunction profit =
        sold -> {
          var shows = new BinomialDistribution(sold, 1 - absent);
          return sold * 225 * (1 - absent * refund)
              - (225 + deniedCost)
                  * IntStream.rangeClosed(seats, sold)
                      .mapToDouble(count -> (count - seats) * shows.probability(count))
                      .sum();
        };
    double best = IntStream.rangeClosed(seats, 2 * seats).mapToDouble(profit).max().orElseThrow();

    PolicyResult result =
        run(
            oneFare(seats, 2 * seats, 6 * seats).noShows(absent, refund, deniedCost).indexed(),
            "auto",
            2);

    assertThat(profit.applyAsDouble((int) result.tickets())).isCloseTo(best, within(1e-3));
  }

  @Test
  void thoseLeftBehindAreCountedAndCosted() {
    PolicyResult result = run(lindo(17), "fixed-price", 4000);

    assertThat(result.denied()).isCloseTo(Math.pow(0.96, 17), within(0.03));
    assertMean(Objects.requireNonNull(result.deniedCost()), 100 * Math.pow(0.96, 17));
  }

  @Test
  void aThroughPassengerWhoIsLeftBehindFreesTheOtherLeg() {
    CompiledScenario scenario =
        new Sketch()
            .service(
                new Service("A", null), 2, leg -> List.of(new Cabin(Cabin.STANDARD, 3 + leg, 0, 6)))
            .product("A", fares(10), "A1", "A2")
            .costing(1)
            .segment(willingness("A", new double[] {10}, new double[] {1}), 60)
            .noShows(0, 0, 4)
            .indexed();

    PolicyResult result = run(scenario, "fixed-price", 3);

    assertThat(result.denied()).isEqualTo(3);
    assertThat(result.profit().mean()).isEqualTo(3 * (10 - 1) - 3 * 4);
    assertThat(result.legs()).extracting(LegResult::reservedPassengers).containsExactly(3.0, 3.0);
  }

  @Test
  void aBoundCountsOnNoMoreTicketsThanFillTheSeats() {
    assertThat(bound(lindo(25), "segment-prices").value()).isCloseTo(17 * 216, within(0.5));
  }

  @Test
  void thereIsNoBoundWhereLeavingPassengersBehindSavesMoney() {
    assertThat(bound(oneFare(16, 20, 60).costing(300).indexed(), "segment-prices").valid())
        .isFalse();
  }

  /** A fee above the price keeps all of it. */
  @ParameterizedTest
  @CsvSource({"25, 174", "1000, 214"})
  void withAmpleSeatsABookingEarnsItsExpectedMargin(double fee, double margin) {
    CompiledScenario scenario =
        oneFare(200, 200, 50)
            .costing(2.5 / 0.9)
            .cancellations(0.2, fee)
            .noShows(0.1, 0.5, 0)
            .indexed();

    assertThat(bound(scenario, "ddlp").value()).isCloseTo(50 * margin, within(1e-6));
    assertThat(plan(scenario, "auto").objective()).isCloseTo(50 * margin, within(0.01));
    assertMean(run(scenario, "auto", 1000).profit(), 50 * margin);
  }

  @Test
  void cancellationsOfARunComeOnTopOfThoseForeseen() {
    var more = new Conditions(1, 0, 0, false, new Cancellations(0.5, 0), null);

    assertMean(
        run(oneFare(200, 200, 50).cancellations(0.2, 0).indexed(), "fixed-price", 1000, more)
            .revenue(),
        50 * 0.8 * 0.5 * 225);
  }

  @Test
  void autoHoldsMoreTicketsEarlyOnButLeavesFewBehind() {
    IntFunction<CompiledScenario> early =
        limit ->
            new Sketch()
                .periods(new Period(30, null), new Period(20, null))
                .limitedBus("A", 40, limit)
                .product("A", fares(20), "A1")
                .segment(willingness("A", new double[] {20}, new double[] {1}), 90, 2)
                .cancellations(0.3, 0)
                .noShows(0, 0, 60)
                .indexed();

    PolicyResult overbooked = run(early.apply(80), "auto", 400);

    PolicyResult reckless = run(early.apply(80), "fixed-price", 400);

    assertThat(overbooked.profit().mean())
        .isGreaterThan(1.1 * run(early.apply(40), "auto", 400).profit().mean())
        .isGreaterThan(reckless.profit().mean());
    assertThat(overbooked.denied()).isLessThan(Objects.requireNonNull(reckless.denied()) / 10);
  }
}
