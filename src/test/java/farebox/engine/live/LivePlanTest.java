package farebox.engine.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.Sketch;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.PriceRules;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.run.PolicyChoice;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Outcome;
import farebox.format.scenario.ScenarioJson;
import farebox.server.departure.Lines;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LivePlanTest {
  private static final CompiledScenario TRAINS = Fixtures.indexed("shinkansen-high");

  private static Solved solve(
      CompiledScenario scenario, String policy, double daysLeft, FixedCoaches coaches) {
    return Solved.from(
        scenario,
        policy,
        new SolveInput(daysLeft, new int[scenario.supply().productCount()], 1, coaches, null));
  }

  /** What the policy's own control charges at a state. */
  private static double[] live(CompiledScenario scenario, Plan plan, SolveInput state) {
    var desk = new SalesDesk(scenario, plan, state.inventory(scenario));
    desk.request();
    return IntStream.range(0, state.tickets().length)
        .mapToDouble(product -> desk.price(product, 1))
        .toArray();
  }

  private static Plan plan(CompiledScenario scenario, String policy, SolveInput state) {
    return Catalogue.policy(policy)
        .orElseThrow()
        .solve(Problem.from(scenario, state.inventory(scenario)));
  }

  private static CompiledScenario withACurrentPrice() {
    String json = Lines.TWO_LEGS.replace("\"fares\"", "\"currentPrice\": 20, \"fares\"");
    return CompiledScenario.of(ScenarioJson.read(json.getBytes(StandardCharsets.UTF_8)));
  }

  static Stream<String> policies() {
    return Catalogue.policies().stream().map(Policy::id);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void whereAPolicyIsSolvedItsTableHasExactlyItsPrices(String id) {
    Policy policy = Catalogue.policy(id).orElseThrow();
    CompiledScenario scenario =
        Stream.of("two-legs", "toy", "example-1", "shinkansen-low", "mixed-low")
            .map(Fixtures::indexed)
            .filter(one -> policy.obstacle(one).isEmpty())
            .findFirst()
            .orElseGet(LivePlanTest::withACurrentPrice);
    int[] tickets = new int[scenario.supply().productCount()];
    tickets[0] = 1;
    double daysLeft = 0.1 * scenario.horizon().length();
    var state = new SolveInput(daysLeft, tickets, 1.2, FixedCoaches.NONE, null);

    Solved solved = Solved.from(scenario, id, state);

    CompiledScenario posed = state.restrict(scenario);
    assertThat(solved.now().prices()).isEqualTo(live(posed, plan(posed, id, state), state));
    assertThat(solved.expected().tickets().counts()).startsWith(1).isSorted();
    int left = new Seats(scenario.supply(), tickets, FixedCoaches.NONE).left(0);
    assertThat(solved.after(daysLeft / 20, 0, left).prices()[0]).isEqualTo(Control.CLOSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact-dp", "bl-ed", "emsr-b"})
  void onOneLegTheTableIsExactInTheSeatsLeft(String policy) {
    double[] fares = {10, 11, 12, 14, 16, 18, 21, 25, 30};
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 60)
            .product("a", Sketch.fares(fares), "L1")
            .segment(
                Sketch.willingness(
                    "a", fares, new double[] {1, 0.9, 0.8, 0.65, 0.55, 0.46, 0.38, 0.3, 0.22}),
                100)
            .indexed();
    // A markup is never taken back, so that policy starts with no ticket to cancel.
    int held = policy.equals("emsr-b") ? 0 : 10;
    var state = new SolveInput(7, new int[] {held}, 1, FixedCoaches.NONE, null);
    Solved solved = Solved.from(scenario, policy, state);
    Plan plan = plan(scenario, policy, state);

    Set<Double> prices = new HashSet<>();
    for (int sold = 0; sold <= 60; sold++) {
      double[] wanted =
          live(scenario, plan, new SolveInput(7, new int[] {sold}, 1, FixedCoaches.NONE, null));
      assertThat(solved.after(7, 0, sold - held).prices()).as("%d sold", sold).isEqualTo(wanted);
      prices.add(wanted[0]);
    }
    assertThat(prices).hasSizeGreaterThan(4);
    assertThat(solved.reading().life().entries()).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void aTableWithTooFewSlicesForItsPeriodsExpiresWithTheLastThatItCovers() {
    CompiledScenario bus = Fixtures.indexed("bus-line");
    double length = bus.horizon().length();

    SliceTimes one = SliceTimes.of(bus, length, 0, 1);
    SliceTimes many = SliceTimes.of(bus, length, 0, 64);

    assertThat(one.bounds()).containsExactly(length, bus.horizon().start(1));
    assertThat(one.expires()).isEqualTo(bus.horizon().start(1));
    assertThat(many.bounds())
        .hasSizeLessThanOrEqualTo(65)
        .contains(bus.horizon().start(1))
        .endsWith(0);
    assertThat(many.expires()).isEqualTo(Control.NEVER);
  }

  @Test
  void onlyDeparturesThatHaveSoldNothingShareTheProgramsOfAuto() {
    CompiledScenario bus = Fixtures.indexed("bus-line");
    SolveInput opening = SolveInput.opening(bus);
    SolveInput sold = SolveInput.opening(bus).at(3);
    sold.tickets()[0] = 1;

    assertThat(LivePlan.basisFor(bus, PolicyChoice.of("auto"), opening.at(3))).isEqualTo(opening);
    assertThat(LivePlan.basisFor(bus, PolicyChoice.of("auto"), sold)).isSameAs(sold);
    assertThat(LivePlan.basisFor(bus, PolicyChoice.of("bl-ed"), opening.at(3)).daysLeft())
        .isEqualTo(3);
  }

  @Test
  void aShortJourneyThatFillsRaisesTheLongerOneToItsNextFare() {
    CompiledScenario line =
        new Sketch()
            .bus("B", 9, 9)
            .product("first", Sketch.fares(10, 15), "B1")
            .product("second", Sketch.fares(10, 15), "B2")
            .product("both", Sketch.fares(12, 20), "B1", "B2")
            .rules(new PriceRules(true, List.of(), false))
            .segment(Sketch.willingness("first", new double[] {10}, new double[] {1}), 10)
            .indexed();
    var looked = new PolicyPrices(new double[] {15, Control.CLOSED, 12}, new int[0]);

    assertThat(looked.keeping(PriceLimits.inCoins(line)).prices())
        .containsExactly(15, Control.CLOSED, 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static-fixed", "resolve-flexible", "auto", "fixed-price"})
  void aFixedTrainRunsAndSellsExactlyItsCoaches(String policy) {
    var fixed = new Formation(11, 5);
    Solved solved = solve(TRAINS, policy, 3, FixedCoaches.NONE.with("N1", fixed));

    assertThat(solved.expected().coaches().get(0)).isEqualTo(fixed);
    assertThat(solved.after(3, 0, 11 * 87 - 1).prices()[0]).isFinite();
    assertThat(solved.after(3, 0, 11 * 87).prices()[0]).isEqualTo(Control.CLOSED);
  }

  @ParameterizedTest
  @CsvSource({"static-fixed, 5", "dynamic-fixed, 5", "static-flexible, 0", "auto, 0"})
  void onlyAFixedCoachPolicySettlesItsCoaches(String policy, int trains) {
    assertThat(solve(TRAINS, policy, 20, FixedCoaches.NONE).reading().settledCoaches())
        .hasSize(trains);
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

    ExpectedSales outlook = solve(scenario, policy, 99, FixedCoaches.NONE).expected();

    assertThat(outlook.tickets().last()).isCloseTo(simulated, within(0.08 * simulated));
  }
}
