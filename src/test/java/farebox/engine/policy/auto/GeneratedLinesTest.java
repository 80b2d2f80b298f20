package farebox.engine.policy.auto;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.GeneratedLines;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.policy.Policy;
import farebox.engine.solver.dp.ExactProgram;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratedLinesTest {
  private static final int REPLICATIONS = 40;

  /** A tenth of the usual effort keeps the test quick, and can only make auto weaker. */
  private static final Settings QUICK =
      Settings.DEFAULTS.with("effort", new SettingValue.Scalar(0.5));

  static IntStream lines() {
    return IntStream.range(0, Integer.getInteger("farebox.lines", 12));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void autoIsNearEveryOtherPolicyAndTheBound(int number) {
    CompiledScenario line = GeneratedLines.draw(number);
    double auto = Fixtures.profit(line, Fixtures.solve(line, "auto", QUICK), REPLICATIONS).mean();

    assertThat(auto).isGreaterThan(0.94 * Fixtures.bound(line, "segment-prices").value());
    for (Policy other : Catalogue.policies()) {
      if (!other.id().startsWith("auto")
          && other.obstacle(line).isEmpty()
          && isQuick(other, line)) {
        assertThat(auto)
            .as(other.id())
            .isGreaterThan(
                0.99
                    * Fixtures.profit(line, Fixtures.solve(line, other.id()), REPLICATIONS).mean());
      }
    }
  }

  /** The exact program takes minutes on two long legs. The bound stands in for it. */
  private static boolean isQuick(Policy policy, CompiledScenario line) {
    return !policy.id().equals("exact-dp") || ExactProgram.takesAtMost(2, Problem.fromStart(line));
  }

  @Test
  void lateThroughPassengersGetAFullCorridor() {
    CompiledScenario corridor = Fixtures.indexed("full-corridor");

    assertThat(Fixtures.profit(corridor, Fixtures.solve(corridor, "auto"), REPLICATIONS).mean())
        .isGreaterThan(0.99 * 15_000);
  }
}
