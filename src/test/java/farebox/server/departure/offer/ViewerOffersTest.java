package farebox.server.departure.offer;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.Api;
import farebox.server.account.Role;
import farebox.server.account.Team;
import farebox.server.clock.TestClock;
import farebox.server.departure.GatedSolver;
import farebox.server.departure.Lines;
import farebox.server.departure.OnSale;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whoever only looks at a departure changes none of its prices. */
@QuarkusTest
class ViewerOffersTest {
  @Inject Team team;

  private TestClock clock;

  @BeforeEach
  void stopTheClock() {
    clock = TestClock.install();
  }

  private OnSale create(String scenario, String policy, String more) {
    return OnSale.create(
            Api.store(scenario), policy, clock.instant().plus(Duration.ofDays(10)), more)
        .settled();
  }

  private double viewedPrice(OnSale departure) {
    try {
      team.join("Ada", Role.ADMIN);
      Team.Person viewer = team.join("Vic", Role.VIEWER);
      viewer.browser().get("/departures/" + departure.id()).then().statusCode(200);
      return viewer
          .script()
          .get("/api/v1/departures/" + departure.id() + "/offers")
          .jsonPath()
          .getDouble("offers[0].price");
    } finally {
      team.disband();
    }
  }

  @Test
  void aMarkupThatOnlyAViewerSawDoesNotBind() {
    OnSale departure = create(Api.EVENING_COACH, "emsr-b", ", \"deviationLimit\": 0");
    double before = departure.offer("Ash-Birch").price();
    departure.book("a", "Ash-Birch", 44, before).statusCode(201);

    double viewed = viewedPrice(departure);
    departure.cancel("a").statusCode(204);

    assertThat(viewed).isGreaterThan(before);
    assertThat(departure.offer("Ash-Birch").price()).isEqualTo(before);
    departure.book("b", "Ash-Birch", 44, before).statusCode(201);
    assertThat(departure.offer("Ash-Birch").price()).isEqualTo(viewed);
    departure.cancel("b").statusCode(204);
    assertThat(departure.offer("Ash-Birch").price()).isEqualTo(viewed);
  }

  @Test
  void aSurgePriceThatOnlyAViewerSawDoesNotBind() {
    GatedSolver solver = GatedSolver.install();
    OnSale departure = create(Lines.RISING, "fixed-price", ", \"surgeMarkup\": 0.2");
    clock.pass(Duration.ofDays(1));
    solver.hold();
    departure.book("a", "first", 15, 10).statusCode(201);
    solver.awaitSolve();

    double viewed = viewedPrice(departure);
    departure.cancel("a").statusCode(204);
    solver.release();

    assertThat(viewed).isEqualTo(15);
    assertThat(departure.settled().offer("first").price()).isEqualTo(10);
  }
}
