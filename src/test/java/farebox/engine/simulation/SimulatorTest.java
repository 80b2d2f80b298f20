package farebox.engine.simulation;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import farebox.engine.model.Route;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Formation;
import farebox.engine.sales.ForwardingControl;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The simulator against distributions worked out on paper. Means must be within four standard
 * errors.
 */
class SimulatorTest {

  private static final int REPLICATIONS = 4000;
  private static final ControlSource AT_TEN = sales -> product -> 10;
  private static final Demand ALWAYS_BUYS = willingness("p", new double[] {10}, new double[] {1});

  private static Sketch oneLeg(int seats) {
    return new Sketch().bus("S", seats).product("p", fares(10, 20), "S1");
  }

  private static List<Outcome> play(Sketch sketch, ControlSource plan, Conditions conditions) {
    return new Simulator(sketch.indexed(), conditions, 1)
        .outcomes(plan, REPLICATIONS, Workers.SERIAL);
  }

  private static List<Outcome> play(Sketch sketch, ControlSource plan) {
    return play(sketch, plan, Conditions.AS_FORECAST);
  }

  private static void assertMean(
      List<Outcome> outcomes, ToDoubleFunction<Outcome> measure, double expected) {
    Estimate estimate = Estimate.of(outcomes.stream().mapToDouble(measure));
    assertThat(estimate.mean()).isCloseTo(expected, within(4 * estimate.standardError() + 1e-9));
  }

  private static void assertTickets(List<Outcome> outcomes, double mean, double variance) {
    assertMean(outcomes, Outcome::tickets, mean);
    assertMean(outcomes, outcome -> Math.pow(outcome.tickets() - mean, 2), variance);
  }

  @Test
  void poissonArrivalsHaveTheirMeanAsVariance() {
    Sketch sketch =
        oneLeg(999)
            .periods(new Period(9, null), new Period(4, null), new Period(1, null))
            .segment(ALWAYS_BUYS, 12, 0, 8);

    assertTickets(play(sketch, AT_TEN), 20, 20);
  }

  @Test
  void slottedArrivalsAreBinomial() {
    // 25 slots with a chance of 0.8 each: the variance is 25 × 0.8 × 0.2.
    assertTickets(
        play(oneLeg(999).periods(new Period(9, 25)).segment(ALWAYS_BUYS, 20), AT_TEN), 20, 4);
  }

  @Test
  void partiesKeepTheMeanAndWidenTheSpread() {
    // 10 singles and 10/3 parties of three, both Poisson: the variance is 10 + 9 × 10/3.
    assertTickets(
        play(oneLeg(999).groupShares(0.5, 0, 0.5).segment(ALWAYS_BUYS, 20), AT_TEN), 20, 40);
  }

  @Test
  void aDemandShockMakesArrivalsNegativeBinomial() {
    // The mean is 1.5 × 20; the variance is the mean plus (0.2 × the mean)².
    var shocked = new Conditions(1.5, 0.2, 0, false, null, null);

    assertTickets(play(oneLeg(999).segment(ALWAYS_BUYS, 20), AT_TEN, shocked), 30, 66);
  }

  @Test
  void salesStopAtTheLastSeat() {
    // E min(N, 2) = 2 − 2 P(N = 0) − P(N = 1) for N Poisson with mean 3.
    assertMean(
        play(oneLeg(2).segment(ALWAYS_BUYS, 3), AT_TEN),
        Outcome::revenue,
        10 * (2 - 5 * Math.exp(-3)));
  }

  @Test
  void aPriceBetweenTwoListedOnesSellsAsTheHigher() {
    Sketch sketch =
        oneLeg(999).segment(willingness("p", new double[] {10, 20}, new double[] {0.9, 0.25}), 20);

    assertMean(play(sketch, sales -> product -> 15), Outcome::tickets, 5);
    assertMean(play(sketch, sales -> product -> 20.01), Outcome::tickets, 0);
  }

  @Test
  void logitCustomersShareOutByWeight() {
    // The weights are 2 and 1 against 1 for leaving, and only the first product pays anything.
    Sketch sketch =
        oneLeg(999)
            .product("q", fares(0), "S1")
            .segment(logit(0.1, option("p", 1 + Math.log(2)), option("q", 0)), 20);
    List<Outcome> outcomes = play(sketch, sales -> product -> product == 0 ? 10 : 0);

    assertMean(outcomes, Outcome::tickets, 15);
    assertMean(outcomes, Outcome::revenue, 100);
  }

  @Test
  void aPartyIsQuotedSeatBySeatAndBuysOnlyIfItWouldPayForTheDearest() {
    // Only pairs come, and a quarter would pay 20 for the second seat.
    Demand demand = willingness("p", new double[] {10, 20}, new double[] {1, 0.25});
    Sketch sketch = oneLeg(2).periods(new Period(1, 2)).groupShares(0, 1).segment(demand, 2);
    List<Outcome> outcomes = play(sketch, sales -> product -> sales.seatsLeft(0) == 2 ? 10 : 20);

    assertThat(outcomes).extracting(Outcome::revenue).containsOnly(0.0, 30.0);
    // Each of two slots brings a pair with chance 1/2, and so a sale with chance 1/8.
    assertMean(outcomes, Outcome::revenue, 30 * (1 - 49.0 / 64));
  }

  @Test
  void cancellationsReturnTheSeatAndAllButTheFee() {
    var cancelling = new Conditions(1, 0, 0, false, new Cancellations(0.25, 3), null);
    List<Outcome> outcomes = play(oneLeg(999).segment(ALWAYS_BUYS, 20), AT_TEN, cancelling);

    assertTickets(outcomes, 15, 15);
    assertMean(outcomes, Outcome::revenue, 15 * 10 + 5 * 3);
  }

  @Test
  void unreservedRidersSplitOverTrainsAndPayForStanding() {
    // With no unreserved coach all stand. A's riders are Poisson(3), so E n² = 3 + 9; B's cost 1
    // each.
    Sketch sketch =
        new Sketch()
            .train("A", 1, new Coaches(5, 2, 0, 2, 7, 2, 2))
            .train("B", 1, new Coaches(5, 2, 0, 2, 7, 1, 1))
            .unreserved(
                "p",
                fares(10),
                new Route.Ride(List.of("A1"), 0.3),
                new Route.Ride(List.of("B1"), 0.7))
            .segment(ALWAYS_BUYS, 10);
    List<Outcome> outcomes =
        play(
            sketch,
            sales ->
                new ForwardingControl(product -> 10) {
                  @Override
                  public List<Formation> coaches() {
                    return List.of(new Formation(1, 0), new Formation(0, 0));
                  }
                });

    assertMean(outcomes, Outcome::standingPenalty, 2 * 12 + 7);
    assertMean(outcomes, Outcome::coachCost, 7);
  }

  @Test
  void everyPlanMeetsTheSameCustomers() {
    Sketch sketch =
        oneLeg(999).segment(willingness("p", new double[] {10, 20}, new double[] {1, 0.5}), 20);
    List<Outcome> cheap = play(sketch, AT_TEN);
    List<Outcome> dear = play(sketch, sales -> product -> 20);

    assertThat(IntStream.range(0, REPLICATIONS))
        .allMatch(at -> dear.get(at).tickets() <= cheap.get(at).tickets());
  }

  @Test
  void aForecastErrorScalesWhatCustomersWouldPay() {
    // All would pay 10 × a factor that is uniform on 0.7 to 1.3, which reaches 11.5 a quarter of
    // the time.
    var wrong = new Conditions(1, 0, 0.3, false, null, null);

    assertMean(
        play(oneLeg(999).segment(ALWAYS_BUYS, 20), sales -> product -> 11.5, wrong),
        Outcome::tickets,
        5);
  }
}
