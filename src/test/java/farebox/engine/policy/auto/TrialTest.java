package farebox.engine.policy.auto;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialTest {
  private static final CompiledScenario TWO_LEGS = Fixtures.indexed("two-legs");
  private static final Trial TRIAL = new Trial(Problem.fromStart(TWO_LEGS), 0);

  private final Counted exact = new Counted("exact-dp");
  private final Counted fixed = new Counted("fixed-price");

  /** A policy's plan, and the replications that it has played. */
  private static final class Counted implements ControlSource {
    private final ControlSource plan;
    private int replications;

    Counted(String policy) {
      plan = Fixtures.solve(TWO_LEGS, policy);
    }

    @Override
    public Control open(SalesState sales) {
      replications++;
      return plan.open(sales);
    }
  }

  @Test
  void aChallengerThatIsFarBehindStopsEarly() {
    assertThat(TRIAL.best(List.of(exact, fixed), plan -> plan)).isSameAs(exact);
    assertThat(fixed.replications).isEqualTo(exact.replications).isLessThan(400);
  }

  @Test
  void aChallengerWinsOnlyOverTheWholeTrial() {
    assertThat(TRIAL.best(List.of(fixed, exact), plan -> plan)).isSameAs(exact);
    assertThat(exact.replications).isEqualTo(400);
  }

  @Test
  void theFavouriteKeepsItsPlaceAgainstAnEqual() {
    assertThat(TRIAL.best(List.of(exact, new Counted("exact-dp")), plan -> plan)).isSameAs(exact);
  }
}
