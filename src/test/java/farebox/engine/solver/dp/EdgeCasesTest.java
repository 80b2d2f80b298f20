package farebox.engine.solver.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Fixtures;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.model.Scenario;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Inventory;
import farebox.engine.solver.assortment.RandomNetworks;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every policy that rests on markets and seat values. */
class EdgeCasesTest {

  static String[] policies() {
    return new String[] {
      "dpd-exact", "dpd-approx", "exact-dp", "cdlp", "gos", "bp-mcv", "bp-heu", "bp-sg", "auto"
    };
  }

  /** Two legs; product 0 takes only the first. */
  private static Scenario scenarioFor(String policy) {
    return policy.startsWith("dpd")
        ? Fixtures.scenario("two-legs")
        : RandomNetworks.tiny(3).scenario();
  }

  private static Policy policy(String id) {
    return Catalogue.policy(id).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aFullLegClosesItsProductsAndTheOtherStillEarns(String id) {
    CompiledScenario scenario = CompiledScenario.of(scenarioFor(id));
    var sales = new Inventory(scenario);
    sales.advanceTo(3.5);
    assertThat(scenario.supply().capacity(0)).isPositive();
    sales.book(0, scenario.supply().capacity(0));
    PlanReport report = policy(id).solve(Problem.from(scenario, sales)).report();
    assertThat(report.objective()).isPositive().isLessThan(500);
    assertThat(report.prices()).filteredOn(price -> price.price() != null).hasSize(1);
    assertThat(report.bidPrices()).allSatisfy(bid -> assertThat(bid.value()).isBetween(0.0, 100.0));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void withNoDemandLeftSeatsAreWorthNothing(String id) {
    CompiledScenario scenario = CompiledScenario.of(scenarioFor(id));
    var sales = new Inventory(scenario);
    sales.advanceTo(0);
    PlanReport report = policy(id).solve(Problem.from(scenario, sales)).report();
    assertThat(report.objective()).isZero();
    assertThat(report.seatValues())
        .allSatisfy(curve -> assertThat(curve.values()).containsOnly(0.0));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void theCurrencysScaleChangesOnlyTheMoney(String id) {
    CompiledScenario plain = CompiledScenario.of(scenarioFor(id));
    CompiledScenario large = CompiledScenario.of(Fixtures.rescaled(plain.source(), 1e7));
    assertThat(Fixtures.profit(large, Fixtures.solve(large, id), 100).mean())
        .isCloseTo(
            1e7 * Fixtures.profit(plain, Fixtures.solve(plain, id), 100).mean(),
            withinPercentage(1e-7));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aSolveCanBeCancelled(String id) {
    Progress stop =
        done -> {
          throw new CancellationException();
        };
    Problem problem =
        Problem.fromStart(CompiledScenario.of(scenarioFor(id))).using(Workers.SERIAL, stop);
    assertThatThrownBy(() -> policy(id).solve(problem)).isInstanceOf(CancellationException.class);
  }
}
