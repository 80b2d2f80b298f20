package farebox.server.departure.solve;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.GatedSolver;
import farebox.server.departure.Lines;
import farebox.server.departure.OnSale;
import farebox.server.departure.SaleStatus;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolveLifecycleTest {
  @Inject SolveLifecycle lifecycle;

  @Test
  void aSolveThatWasGivenUpForDeadIsStartedAgainAndCannotEnd() {
    Instant leaves = TestClock.install().instant().plus(Duration.ofDays(10));
    OnSale departure =
        OnSale.create(Api.store(Lines.TWO_LEGS), "fixed-price", leaves, "").settled();
    GatedSolver solver = GatedSolver.install();
    solver.hold();
    departure.solveNow();
    solver.awaitSolve();

    StartedSolve overtaken = lifecycle.start(departure.id()).orElseThrow();
    StartedSolve last = lifecycle.start(departure.id()).orElseThrow();
    solver.release();
    lifecycle.fail(overtaken, "Too late.");
    lifecycle.fail(last, "The last word.");

    String stopped = "Its process stopped before it ended.";
    assertThat(departure.causes()).containsExactly("first", "request", "retry", "retry");
    assertThat(departure.get("/solves").getList("items.failure"))
        .containsExactly("The last word.", stopped, stopped, null);
    assertThat(departure.offers().status()).isEqualTo(SaleStatus.ON_SALE);
  }
}
