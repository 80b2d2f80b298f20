package farebox.engine.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.policy.Policy;
import farebox.engine.run.PolicyChoice;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.simulation.Outcome;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveDeskTest {
  private static final CompiledScenario BUS = Fixtures.indexed("bus-line");
  private static final CompiledScenario TRAINS = Fixtures.indexed("shinkansen-high");

  private static LiveDesk solve(
      CompiledScenario scenario, String policy, double daysLeft, FixedCoaches coaches) {
    var input =
        new SolveInput(daysLeft, new int[scenario.supply().productCount()], 1, coaches, null);
    return LiveDesk.solve(scenario, PolicyChoice.of(policy), input, Workers.SERIAL, Progress.NONE);
  }

  private static OfferRules noRules(CompiledScenario scenario) {
    return new OfferRules(scenario, Pins.NONE, new int[0], 0, new double[0]);
  }

  static Stream<String> policies() {
    return Catalogue.policies().stream().map(Policy::id);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void everyPolicySolvesPartwayAndTakesSalesThatItWouldRefuse(String id) {
    Policy policy = Catalogue.policy(id).orElseThrow();
    CompiledScenario scenario =
        Stream.of("two-legs", "toy", "example-1", "shinkansen-low", "mixed-low")
            .map(Fixtures::indexed)
            .filter(one -> policy.obstacle(one).isEmpty())
            .findFirst()
            .orElseThrow();
    int[] tickets = new int[scenario.supply().productCount()];
    tickets[0] = 1;
    double daysLeft = 0.1 * scenario.horizon().length();
    LiveDesk desk =
        LiveDesk.solve(
            scenario,
            PolicyChoice.of(id),
            new SolveInput(daysLeft, tickets, 1.2, FixedCoaches.NONE, null),
            Workers.SERIAL,
            Progress.NONE);

    assertThat(desk.expectedSales(noRules(scenario)).tickets().counts()).startsWith(1).isSorted();
    desk.enter(
        new Sale(0, new Seats(scenario.supply(), tickets, FixedCoaches.NONE).left(0), daysLeft));
    desk.review(daysLeft / 20);
    assertThat(desk.request(daysLeft / 20).prices()[0]).isEqualTo(Control.CLOSED);
  }

  @Test
  void aReviewGivesTheSamePricesHoweverLateItIsHeld() {
    LiveDesk punctual = solve(BUS, "bp-ddlp", 15, FixedCoaches.NONE);
    LiveDesk late = punctual.reopened();
    punctual.enter(new Sale(0, 30, 6));
    late.enter(new Sale(0, 30, 6));

    punctual.review(5);
    late.request(4.2);
    assertThat(late.nextCheckpoint()).isEqualTo(5);
    late.review(4.2);

    assertThat(late.request(4.1).prices()).isEqualTo(punctual.request(4.1).prices());
    assertThat(late.nextCheckpoint()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static-fixed", "resolve-flexible", "auto", "fixed-price"})
  void aFixedTrainRunsAndSellsExactlyItsCoaches(String policy) {
    var fixed = new Formation(11, 5);
    LiveDesk desk = solve(TRAINS, policy, 3, FixedCoaches.NONE.with("N1", fixed));

    assertThat(desk.expectedSales(noRules(TRAINS)).coaches().get(0)).isEqualTo(fixed);
    desk.enter(new Sale(0, 11 * 87 - 1, 3));
    assertThat(desk.request(3).prices()[0]).isFinite();
  }

  @ParameterizedTest
  @CsvSource({"static-fixed, 5", "dynamic-fixed, 5", "static-flexible, 0", "auto, 0"})
  void onlyAFixedCoachPolicySettlesItsCoaches(String policy, int trains) {
    assertThat(solve(TRAINS, policy, 20, FixedCoaches.NONE).settledCoaches()).hasSize(trains);
  }

  @ParameterizedTest
  @CsvSource({"bus-line, bl-ed", "bus-line, dpd-exact", "shinkansen-high, static-fixed"})
  void theOutlookExpectsAboutWhatTheSimulatorSells(String name, String policy) {
    CompiledScenario scenario = Fixtures.indexed(name);
    double simulated =
        Fixtures.outcomes(scenario, Fixtures.solve(scenario, policy), 100).stream()
            .mapToLong(Outcome::tickets)
            .average()
            .orElseThrow();

    ExpectedSales outlook =
        solve(scenario, policy, 99, FixedCoaches.NONE).expectedSales(noRules(scenario));

    assertThat(outlook.tickets().last()).isCloseTo(simulated, within(0.08 * simulated));
  }
}
