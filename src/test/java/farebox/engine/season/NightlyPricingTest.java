package farebox.engine.season;

import static farebox.engine.season.KnownLines.DATE;
import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.FARES;
import static farebox.engine.season.KnownLines.SHARES;
import static farebox.engine.season.KnownLines.USUAL;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.leaving;
import static farebox.engine.season.KnownLines.opening;
import static farebox.engine.season.KnownLines.price;
import static farebox.engine.season.KnownLines.twoLegs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.RandomScenarios;
import farebox.engine.Sketch;
import farebox.engine.controls.Controls;
import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Coaches;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NightlyPricingTest {

  @Test
  void withoutSalesTheScenariosForecastStandsInAndTheNotesSaySo() {
    Scenario line = coach(100, 5).scenario();
    var night = new NightlyPricing(line, history(line, DAY - 3).build(), USUAL, Progress.NONE);

    List<DateControls> dates = night.dates(4, Workers.SERIAL, Progress.NONE);

    assertThat(night.notes()).singleElement().asString().contains("forecast stands in");
    assertThat(dates.get(3).date()).isEqualTo(DATE);
    assertThat(dates).extracting(date -> opening(date.controls(), 0)).containsOnly(20.0);
  }

  @Test
  void limitsCountFromTheSeatsHeldWhichLeaveOutThoseCancelled() {
    Scenario line = coach(20, 60).scenario();
    SalesHistory.Builder history =
        history(line, DAY - 5)
            .sale(0, DAY, DAY - 6, 17, 40, Sales.NOT_CANCELLED)
            .sale(0, DAY, DAY - 7, 2, 40, DAY - 6.5)
            .sale(0, DAY + 1, DAY - 7, 2, 40, Sales.NOT_CANCELLED);

    List<Controls.Fare> fares = price(line, history).byProduct().get(0);

    // Three seats are left for 36 customers, of whom 3.6 would pay the top fare.
    assertThat(fares).containsExactly(new Controls.Fare(40, 0, 3));
  }

  @Test
  void anOversoldDepartureIsClosed() {
    Scenario line = coach(20, 60).scenario();

    assertThat(
            price(line, history(line, DAY - 5).sale(0, DAY, DAY - 6, 23, 10, Sales.NOT_CANCELLED))
                .byProduct()
                .get(0))
        .isEmpty();
  }

  @Test
  void anOversoldLegOfATrainIsClosedAndTheOtherStillSells() {
    Sketch train = new Sketch().train("T", 2, new Coaches(10, 2, 0, 0, 0, 0, 1));
    for (String leg : List.of("T1", "T2")) {
      train
          .product(leg, Sketch.fares(FARES), leg)
          .segment(Sketch.willingness(leg, FARES, SHARES), 20);
    }
    Scenario line = train.scenario();

    assertThat(
            price(line, history(line, DAY - 5).sale(0, DAY, DAY - 6, 23, 10, Sales.NOT_CANCELLED))
                .byProduct())
        .extracting(List::isEmpty)
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({"7.9, true, true", "8, false, true", "8.9, false, true", "9, false, false"})
  void eachProductClosesWhenItsOwnFirstLegLeaves(double hour, boolean through, boolean later) {
    Scenario line =
        leaving(
            new Sketch()
                .bus("L", 50, 50)
                .product("through", Sketch.fares(FARES), "L1", "L2")
                .product("later", Sketch.fares(FARES), "L2")
                .segment(Sketch.willingness("through", FARES, SHARES), 5)
                .segment(Sketch.willingness("later", FARES, SHARES), 5),
            8,
            9);

    assertThat(price(line, history(line, DAY + hour / 24)).byProduct())
        .extracting(fares -> !fares.isEmpty())
        .containsExactly(through, later);
  }

  @Test
  void theNightOnWhichTheClocksGoForwardIsAnHourShort() {
    Scenario line = leaving(coach(20, 5), 12);
    var clock = new SalesClock(line.network(), DATE.atStartOfDay(ZoneId.of("Europe/Paris")), null);

    assertThat(24 * clock.daysLeft(DATE, 0)).isCloseTo(11, within(1e-9));
    assertThat(24 * clock.untilNextNight()).isCloseTo(23, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-29T03:29, 2.5, true", // 02:30 does not exist, so the coach leaves at 03:30
    "2026-03-29T03:30, 2.5, false",
    "2026-03-29T07:59, 8, true",
    "2026-03-29T08:00, 8, false",
    "2026-10-25T01:59, 2.5, true",
    "2026-10-25T02:15, 2.5, false", // it may be the second 02:15, and then the coach has left
    "2026-10-25T07:59, 8, true",
    "2026-10-25T08:00, 8, false"
  })
  void aProductClosesByTheLocalClockWhenThatChanges(LocalDateTime now, double hour, boolean open) {
    Scenario line = leaving(coach(20, 5), hour);
    var night =
        new NightlyPricing(
            line,
            history(line, LocalDays.time(now)).build(),
            PricingRequest.in(ZoneId.of("Europe/Paris")),
            Progress.NONE);

    Controls today = night.dates(1, Workers.SERIAL, Progress.NONE).get(0).controls();

    assertThat(!today.byProduct().get(0).isEmpty()).isEqualTo(open);
  }

  @Test
  void yesterdaysNightTrainStillSellsItsLaterLegFromTheSeatsThatAreLeft() {
    Scenario line = leaving(twoLegs(20, 5, 5, 5), 22, 30);
    SalesHistory.Builder history =
        history(line, DAY + 1.1).sale(2, DAY, DAY - 3, 15, 20, Sales.NOT_CANCELLED);

    List<List<Controls.Fare>> fares = price(line, history).byProduct();

    assertThat(fares.get(0)).isEmpty();
    assertThat(fares.get(2)).isEmpty();
    assertThat(fares.get(1)).last().extracting(Controls.Fare::seatsAuthorised).isEqualTo(5);
  }

  @Test
  void servicesThatAConnectionJoinsEachKeepTheirOwnTimeLeft() {
    Sketch sketch = new Sketch().bus("A", 5).bus("B", 5).periods(new Period(1, null));
    for (String leg : List.of("A1", "B1")) {
      sketch
          .product(leg, Sketch.fares(FARES), leg)
          .segment(Sketch.willingness(leg, FARES, SHARES), 100);
    }
    Scenario line = leaving(sketch.product("both", Sketch.fares(80), "A1", "B1"), 0.5, 23);

    Controls controls = price(line, history(line, DAY));

    // Two customers are still to come for the first coach, and 96 for the second.
    assertThat(List.of(opening(controls, 0), opening(controls, 1))).containsExactly(20.0, 40.0);
  }

  @Test
  void aDayWithoutServiceHasNoFares() {
    Scenario line = coach(20, 5).scenario();

    assertThat(
            price(
                    line,
                    history(line, DAY - 2).event(new Event("Strike", DAY, DAY, "L", 0.0, false)))
                .byProduct()
                .get(0))
        .isEmpty();
  }

  @Test
  void wherePricesNeverDecreaseThoseOfferedOrPaidAreFloors() {
    Scenario line = coach(100, 5).rules(new PriceRules(false, List.of(), true)).scenario();

    assertThat(opening(price(line, history(line, DAY - 2)), 0)).isEqualTo(20);
    assertThat(
            opening(
                price(
                    line,
                    history(line, DAY - 2)
                        .offer(0, DAY, DAY - 9, 30)
                        .offer(0, DAY, DAY - 8, Offers.CLOSED)),
                0))
        .isEqualTo(30);
    assertThat(
            opening(price(line, history(line, DAY - 2).sale(0, DAY, DAY - 9, 1, 40, DAY - 8)), 0))
        .isEqualTo(40);
  }

  @Test
  void aFareMovesOnlySoFarInANight() {
    Scenario line = coach(100, 5).scenario();
    Supplier<SalesHistory.Builder> history =
        () -> history(line, DAY - 2).offer(0, DAY, DAY - 2.5, 40);

    assertThat(opening(price(line, history.get()), 0)).isEqualTo(30);
    assertThat(opening(price(line, history.get(), USUAL.with(GuardRails.NONE)), 0)).isEqualTo(20);
  }

  @Test
  void aFareThatRisesSlowlyStillClimbsAsSeatsGo() {
    Scenario line = coach(5, 500).scenario();

    assertThat(price(line, history(line, DAY - 2).offer(0, DAY, DAY - 2.5, 10)).byProduct().get(0))
        .containsExactly(new Controls.Fare(20, 4, 1), new Controls.Fare(40, 0, 5));
  }

  @Test
  void aRangeGetsAFewStepsInWholeCentsFromNearItsBestPrice() {
    Scenario line =
        new Sketch()
            .bus("L", 60)
            .product("seat", Pricing.Range.ANY, "L1")
            .segment(Sketch.logit(0.1, Sketch.option("seat", 2)), 40)
            .scenario();

    List<Controls.Fare> fares = price(line, history(line, DAY - 8)).byProduct().get(0);

    // With ample seats the best price is 10 × (1 + W(e)), which is 20.
    assertThat(fares.get(0).price()).isCloseTo(20, within(1.5));
    assertThat(fares)
        .hasSizeBetween(2, 6)
        .allMatch(fare -> Math.rint(100 * fare.price()) / 100 == fare.price());
  }

  @Property(tries = 25, seed = "3")
  void anyNetworkGetsNestedLimitsAtPricesThatKeepItsRules(@ForAll long seed) {
    Scenario line = RandomScenarios.draw(seed);
    List<Product> products = line.network().products();
    SalesHistory.Builder history =
        history(line, DAY - 1.5).sale(0, DAY, DAY - 2, 2, 25, Sales.NOT_CANCELLED);

    List<List<Controls.Fare>> fares = price(line, history).byProduct();

    for (int product = 0; product < fares.size(); product++) {
      Pricing allowed = products.get(product).pricing();
      assertThat(fares.get(product))
          .isSortedAccordingTo(Comparator.comparingDouble(Controls.Fare::price))
          .isSortedAccordingTo(Comparator.comparingInt(fare -> -fare.seatsProtected()))
          .allMatch(
              fare -> fare.seatsAuthorised() > 0 && allowed.atLeast(fare.price()) == fare.price());
    }
    assertThat(new PriceOrder(line.network()).pairs())
        .filteredOn(
            pair -> !fares.get(pair.cheaper()).isEmpty() && !fares.get(pair.dearer()).isEmpty())
        .allMatch(
            pair ->
                fares.get(pair.dearer()).get(0).price()
                    >= fares.get(pair.cheaper()).get(0).price() + pair.gap() - 1e-9);
  }
}
