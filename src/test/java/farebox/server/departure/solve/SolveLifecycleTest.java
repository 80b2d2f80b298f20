package farebox.server.departure.solve;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.GatedSolver;
import farebox.server.departure.Lines;
import farebox.server.departure.OnSale;
import farebox.server.departure.SaleStatus;
import farebox.server.departure.SolveCause;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolveLifecycleTest {
  @Inject SolveLifecycle lifecycle;
  @Inject Departures departures;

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

  @Test
  void aSolveThatIsHandedBackIsDoneAgainAndIsNoFailure() {
    TestClock clock = TestClock.install();
    OnSale departure =
        OnSale.create(
                Api.store(Lines.TWO_LEGS),
                "fixed-price",
                clock.instant().plus(Duration.ofDays(10)),
                "")
            .settled();
    GatedSolver solver = GatedSolver.install();
    solver.hold();
    departure.solveNow();
    solver.awaitSolve();
    long solve = departure.get("/solves").getLong("items[0].id");
    Departure row = departures.row(departure.id());

    lifecycle.handBack(new StartedSolve(solve, SolveCause.REQUEST, row, null, null, null));
    solver.release();

    assertThat(departure.settled().causes()).containsExactly("first", "request");
    assertThat(departure.get("/solves").getList("items.status")).containsOnly("done");
    assertThat(departure.get("/solves").getLong("items[0].id")).isGreaterThan(solve);
  }
}
