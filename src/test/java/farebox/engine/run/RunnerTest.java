package farebox.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.Pricing;
import farebox.engine.simulation.Conditions;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {

  private static final CompiledScenario LINE = Fixtures.indexed("shinkansen-low");
  private static final RunRequest REQUEST =
      RunRequest.of(List.of("static-fixed", "resolve-flexible"), 40, 5);
  private static final RunResult SERIAL =
      new Runner(LINE, REQUEST).run(Workers.SERIAL, Progress.NONE);

  private static void assertSameFigures(RunResult other) {
    assertThat(other)
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*Seconds")
        .isEqualTo(SERIAL);
  }

  @Test
  void threadsChangeNoFigure() {
    try (var workers = new Workers(3)) {
      assertSameFigures(new Runner(LINE, REQUEST).run(workers, Progress.NONE));
    }
  }

  @Test
  void shardsThatRunOutOfTimeJoinToTheSameFigures() {
    var runner = new Runner(LINE, REQUEST);
    List<Runner.PolicyShards> played = new ArrayList<>();
    try (var workers = new Workers(3)) {
      for (PolicyChoice choice : runner.choices()) {
        SolvedPolicy solved = SolvedPolicy.solve(LINE, choice, Workers.SERIAL, Progress.NONE);
        List<Shard> shards = new ArrayList<>();
        for (int from = 0; from < 40; from = shards.get(shards.size() - 1).end()) {
          shards.add(runner.simulateFor(0, solved.plan(), from, 40, workers, Progress.NONE));
        }
        assertThat(shards).allSatisfy(shard -> assertThat(shard.outcomes()).hasSizeBetween(1, 3));
        played.add(new Runner.PolicyShards(PlanSummary.of(solved), shards));
      }
    }

    assertSameFigures(runner.compare(played, Workers.SERIAL, Progress.NONE));
  }

  @Test
  void refusesShardsThatRepeatOrLackReplications() {
    var runner = new Runner(LINE, RunRequest.of(List.of("fixed-price"), 4, 1));
    SolvedPolicy solved =
        SolvedPolicy.solve(LINE, runner.choices().get(0), Workers.SERIAL, Progress.NONE);
    Shard half =
        runner.simulateFor(
            Double.POSITIVE_INFINITY, solved.plan(), 0, 2, Workers.SERIAL, Progress.NONE);

    for (List<Shard> shards : List.of(List.of(half), List.of(half, half))) {
      var played = List.of(new Runner.PolicyShards(PlanSummary.of(solved), shards));
      assertThatThrownBy(() -> runner.compare(played, Workers.SERIAL, Progress.NONE))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void thePartsOfAResultAddUp() {
    for (PolicyResult result : SERIAL.results()) {
      double coaches =
          result.coaches().stream()
              .mapToDouble(train -> train.reserved() + train.unreserved())
              .sum();
      double takings =
          result.journeys().stream()
              .filter(journey -> journey.meanPrice() != null)
              .mapToDouble(journey -> journey.tickets() * journey.meanPrice())
              .sum();
      CustomerFlow flow = result.customers();

      assertThat(result.profit().mean())
          .isCloseTo(
              result.revenue().mean() - result.coachCost().mean() - result.standingPenalty().mean(),
              within(1e-3));
      assertThat(result.coachCost().mean()).isCloseTo(100_000 * coaches, within(1e-3));
      assertThat(takings).isCloseTo(result.revenue().mean(), withinPercentage(1e-4));
      assertThat(result.bookingCurve()).isSorted().startsWith(0.0).endsWith(result.tickets());
      assertThat(flow.firstChoice() + flow.moved())
          .isCloseTo(result.tickets(), withinPercentage(1));
      assertThat(flow.firstChoice() + flow.moved() + flow.left() + flow.uninterested())
          .isCloseTo(LINE.expectedCustomers(), withinPercentage(2));
    }
  }

  @Test
  void pairingNarrowsTheDifference() {
    PolicyResult fixed = SERIAL.results().get(0);

    assertThat(SERIAL.best()).isEqualTo("resolve-flexible");
    assertThat(fixed.differenceToBest().mean())
        .isCloseTo(fixed.profit().mean() - SERIAL.results().get(1).profit().mean(), within(1e-3));
    assertThat(fixed.differenceToBest().standardError()).isLessThan(fixed.profit().standardError());
  }

  @Test
  void theOpportunityRunsFromFixedPricesToTheBound() {
    CompiledScenario busy = Fixtures.indexed("shinkansen-high");
    RunResult comparison =
        new Runner(busy, RunRequest.of(List.of("static-fixed", "fixed-price"), 10, 1))
            .run(Workers.SERIAL, Progress.NONE);
    double baseline = comparison.results().get(1).profit().mean();
    double won =
        (comparison.results().get(0).profit().mean() - baseline)
            / (comparison.bound().value() - baseline);

    assertThat(comparison.results())
        .extracting(PolicyResult::opportunityPercent)
        .last()
        .isEqualTo(0.0);
    assertThat(comparison.results().get(0).opportunityPercent()).isCloseTo(100 * won, within(1e-9));
  }

  /** So many come that, even at the highest price, every seat on sale is sold. */
  @ParameterizedTest
  @CsvSource({"0.8, 20, 0, 0", "1, 25, 0, 1", "1.2, 30, 5, 1"})
  void theLoadIsMeasuredAgainstAllSeatsWhateverShareIsSold(
      double share, int sold, int standing, int fullLegs) {
    CompiledScenario bus =
        new Sketch()
            .bus("B", 25)
            .product("ticket", new Pricing.Range(1, 10), "B1")
            .segment(Sketch.logit(0.1, Sketch.option("ticket", 2)), 500)
            .indexed();
    var choice =
        new PolicyChoice(
            "network-pricing",
            "capped",
            Settings.DEFAULTS.with("seatShare", new SettingValue.Scalar(share)));

    PolicyResult result =
        new Runner(bus, new RunRequest(List.of(choice), 3, 1, Conditions.AS_FORECAST))
            .run(Workers.SERIAL, Progress.NONE)
            .results()
            .get(0);

    assertThat(result.tickets()).isEqualTo(sold);
    assertThat(result.loadFactor()).isCloseTo(share, within(1e-9));
    assertThat(result.fullLegShare()).isEqualTo(fullLegs);
    assertThat(result.oversold()).isZero();
    assertThat(result.legs().get(0).reservedSeats()).isEqualTo(25);
    assertThat(result.legs().get(0).standing()).isEqualTo(standing);
  }

  @Test
  void progressCanCancelARun() {
    Progress cancelled =
        done -> {
          if (done > 0.2) {
            throw new CancellationException();
          }
        };
    try (var workers = new Workers(2)) {
      assertThatThrownBy(() -> new Runner(LINE, REQUEST).run(workers, cancelled))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void everyFaultOfARequestIsListed() {
    var late =
        new PolicyChoice(
            "static-flexible",
            "late",
            Settings.DEFAULTS.with("coachDecisionDays", new SettingValue.Text("soon")));
    var request =
        new RunRequest(
            List.of(PolicyChoice.of("magic"), late, PolicyChoice.of("bl-ed")),
            0,
            1,
            new Conditions(-1, 0, 0, false, null, null));

    assertThat(request.faults(LINE))
        .extracting(Fault::place)
        .containsExactly(
            "policies[0]",
            "policies[1].settings.coachDecisionDays",
            "policies[2]",
            "replications",
            "conditions.demandFactor");
  }
}
