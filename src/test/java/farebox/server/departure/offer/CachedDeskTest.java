package farebox.server.departure.offer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.GatedSolver;
import farebox.server.departure.Lines;
import farebox.server.departure.OnSale;
import farebox.server.departure.Plans;
import farebox.server.departure.SaleStatus;
import farebox.server.departure.booking.Bookings;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A process that did not do a solve comes to the same prices from the database alone. */
@QuarkusTest
class CachedDeskTest {
  @Inject Departures departures;
  @Inject Plans plans;
  @Inject Bookings bookings;
  @Inject DeskCache desks;

  private TestClock clock;
  private OnSale departure;

  @BeforeEach
  void putOnSale() {
    clock = TestClock.install();
    Instant leaves = clock.instant().plus(Duration.ofDays(10));
    departure =
        OnSale.create(Api.store(Lines.TRAIN), "auto", leaves, ", \"deviationLimit\": 0").settled();
  }

  private Departure row() {
    return departures.row(departure.id());
  }

  private ActivePlan plan() {
    return plans.of(row()).orElseThrow();
  }

  private double price(CachedDesk cached, ActivePlan plan) {
    return desks
        .catchUp(cached, row(), plan)
        .look(row().time().daysLeft(clock.instant()))
        .prices()[0];
  }

  @Test
  void repeatsAReviewWithoutTheSalesThatItSawBeforeHearingOfIt() {
    ActivePlan first = plan();
    departure.book("a", "reserved", 20, 30).statusCode(201);
    departure.book("b", "reserved", 3, 30).statusCode(201);
    departure.cancel("b").statusCode(204);
    clock.pass(Duration.ofDays(3));
    departure.settled().book("c", "reserved", 10, 30).statusCode(201);
    var elsewhere = new CachedDesk(bookings);

    double unreviewed = price(elsewhere, first);

    assertThat(departure.causes()).containsExactly("first", "checkpoint");
    assertThat(price(elsewhere, plan()))
        .isEqualTo(departure.offer("reserved").price())
        .isNotEqualTo(unreviewed);
  }

  @Test
  void offersTheLastSolvesPricesWhileItRebuilds() {
    DepartureOffers before = departure.offers();
    GatedSolver solver = GatedSolver.install();
    solver.hold();
    desks.use(row(), CachedDesk::discard);

    DepartureOffers meanwhile = departure.offers();
    solver.release();

    assertThat(meanwhile).isEqualTo(new DepartureOffers(SaleStatus.ON_SALE, true, before.offers()));
    await().pollInSameThread().until(() -> departure.offers().equals(before));
  }
}
