package farebox.engine.solver.refined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.Network;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.seatvalue.ValuedPlan;
import farebox.engine.sales.Inventory;
import farebox.engine.simulation.Estimate;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.dp.Decomposition;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefinedDecompositionTest {

  private static final CompiledScenario TWO_LEGS = Fixtures.indexed("two-legs");

  @Test
  void onTwoLegsItsOnePairIsTheExactProgram() {
    List<PlanReport.BidPrice> exact = Fixtures.solve(TWO_LEGS, "exact-dp").report().bidPrices();
    List<PlanReport.BidPrice> refined = solve(Problem.fromStart(TWO_LEGS)).report().bidPrices();
    for (int leg = 0; leg < exact.size(); leg++) {
      assertThat(refined.get(leg).value())
          .isCloseTo(exact.get(leg).value(), withinPercentage(1e-7));
    }
  }

  @Test
  void withPoissonArrivalsItsLongStepsComeCloseToTheExactProgram() {
    Scenario slotted = TWO_LEGS.source();
    List<Period> periods =
        slotted.forecast().periods().stream()
            .map(period -> new Period(period.daysBefore(), null))
            .toList();
    CompiledScenario poisson =
        CompiledScenario.of(slotted.withForecast(slotted.forecast().withPeriods(periods)));

    List<PlanReport.BidPrice> exact = Fixtures.solve(poisson, "exact-dp").report().bidPrices();
    List<PlanReport.BidPrice> refined = solve(Problem.fromStart(poisson)).report().bidPrices();

    for (int leg = 0; leg < exact.size(); leg++) {
      assertThat(refined.get(leg).value()).isCloseTo(exact.get(leg).value(), withinPercentage(0.3));
    }
  }

  @Test
  void withPartiesAutoBeatsThePapersDecomposition() {
    CompiledScenario scenario = Fixtures.indexed("bus-line-groups");
    Plan auto = Fixtures.solve(scenario, "auto");
    Estimate lead = lead(scenario, auto, Fixtures.solve(scenario, "dpd-exact"));
    assertThat(auto.report().notes().get(0)).contains("too large to solve exactly");
    assertThat(lead.mean()).isGreaterThan(3 * lead.standardError());
  }

  @Test
  void wherePricesMayNotFallAutoBeatsHoldingTheHighestSoFar() {
    Scenario free = Fixtures.scenario("bus-line");
    Network network = free.network();
    var rising = new PriceRules(false, List.of(), true);
    CompiledScenario scenario =
        CompiledScenario.of(
            free.withNetwork(
                new Network(network.services(), network.legs(), network.products(), rising)));
    Estimate lead =
        lead(scenario, Fixtures.solve(scenario, "auto"), Fixtures.solve(scenario, "dpd-exact"));
    assertThat(lead.mean()).isGreaterThan(3 * lead.standardError());
  }

  @Test
  void solvesFromALaterStateAlikeOnAnyNumberOfThreads() {
    CompiledScenario scenario = Fixtures.indexed("bus-line");
    var sales = new Inventory(scenario);
    sales.advanceTo(0.5);
    sales.book(1, 40);
    sales.book(0, 6);
    Problem problem = Problem.from(scenario, sales);
    PlanReport report = solve(problem).report();
    try (var workers = new Workers(3)) {
      assertThat(solve(problem.using(workers, Progress.NONE)).report()).isEqualTo(report);
    }
    assertThat(report.prices()).filteredOn(price -> price.price() == null).hasSize(5);
    assertThat(report.bidPrices()).allSatisfy(bid -> assertThat(bid.value()).isBetween(0.0, 60.0));
  }

  private static Plan solve(Problem problem) {
    RefinedDecomposition.Result learnt =
        new RefinedDecomposition(problem)
            .solve(
                Decomposition.deterministicBidPrices(problem, new FareMarkets(problem.scenario())));
    return ValuedPlan.bestOffers(problem, learnt.valuation(), learnt.parties(), learnt.bound());
  }

  private static Estimate lead(CompiledScenario scenario, Plan first, Plan second) {
    return Estimate.pairedProfit(
        Fixtures.outcomes(scenario, first, 1000), Fixtures.outcomes(scenario, second, 1000));
  }
}
