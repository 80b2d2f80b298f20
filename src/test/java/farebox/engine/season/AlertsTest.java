package farebox.engine.season;

import static farebox.engine.season.KnownLines.DATE;
import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.FARES;
import static farebox.engine.season.KnownLines.SHARES;
import static farebox.engine.season.KnownLines.USUAL;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.priced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Coaches;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.season.Alert.Kind;
import farebox.engine.season.FareRule.Action;
import farebox.engine.text.Money;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlertsTest {

  private static final TravelDates THAT_DAY = TravelDates.on(DATE);

  private static ServiceOutlook outlook(Scenario line, PricingRequest request) {
    return priced(line, history(line, DAY - 30), request).services().get(0);
  }

  private static List<Alert> alerts(ServiceOutlook outlook, double vehicleCost) {
    return Alerts.of(DATE, outlook, vehicleCost, Money.in("EUR"));
  }

  @Test
  void aServiceThatFillsAtItsPolicysFaresHasNone() {
    assertThat(alerts(outlook(coach(30, 50).scenario(), USUAL), 200)).isEmpty();
  }

  @Test
  void aReliefPaysIfWhatItsSeatsEarnIsAboveItsCost() {
    // A hundred customers would pay the top fare, so ten more seats earn 400.
    ServiceOutlook outlook = outlook(coach(10, 1000).scenario(), USUAL);

    assertThat(alerts(outlook, 401)).extracting(Alert::kind).doesNotContain(Kind.VEHICLE_MORE);
    assertThat(alerts(outlook, 250))
        .filteredOn(alert -> alert.kind() == Kind.VEHICLE_MORE)
        .singleElement()
        .satisfies(
            alert -> {
              assertThat(alert.stake()).isCloseTo(150, within(1e-6));
              assertThat(alert.change())
                  .isEqualTo(new ServiceChange.ExtraSeats("L", THAT_DAY, "standard", 10));
            });
  }

  @Test
  void noVehicleIsSuggestedForAGainWithinTheOutlooksError() {
    ServiceOutlook full = outlook(coach(10, 1000).scenario(), USUAL);
    ServiceOutlook quiet = outlook(coach(60, 5).scenario(), USUAL);

    // A relief would earn 400, and the quiet service earns 60.
    assertThat(alerts(full, 390)).extracting(Alert::kind).doesNotContain(Kind.VEHICLE_MORE);
    assertThat(alerts(quiet, 70)).extracting(Alert::kind).containsExactly(Kind.RUNNING_EMPTY);
  }

  @Test
  void aReliefThatNobodyNeedsCanStayInTheDepot() {
    PricingRequest relief =
        USUAL.withChanges(List.of(new ServiceChange.ExtraSeats("L", THAT_DAY, null, 60)));

    Alert alert = alerts(outlook(coach(60, 40).scenario(), relief), 250).get(0);

    assertThat(alert.kind()).isEqualTo(Kind.VEHICLE_LESS);
    assertThat(alert.stake()).isCloseTo(250, within(1e-6));
    assertThat(alert.change())
        .isEqualTo(new ServiceChange.ExtraSeats("L", THAT_DAY, "standard", -60));
  }

  @Test
  void aServiceThatEarnsLessThanItCostsIsEmptyAndCouldBeCancelled() {
    List<Alert> alerts = alerts(outlook(coach(60, 5).scenario(), USUAL), 250);

    assertThat(alerts)
        .extracting(Alert::kind)
        .containsExactly(Kind.VEHICLE_LESS, Kind.RUNNING_EMPTY);
    assertThat(alerts.get(0).stake()).isCloseTo(250 - 12 * 5, within(1e-6));
    assertThat(alerts.get(0).change()).isEqualTo(new ServiceChange.NotRunning("L", THAT_DAY));
    assertThat(alerts.get(1).suggestion()).contains("promote it");
    assertThat(alerts).extracting(Alert::canBeFollowed).containsExactly(true, false);
  }

  @Test
  void oneThatSellsOutTooCheaplySaysWhatHoldsItsFaresDown() {
    Scenario line = coach(10, 1000).scenario();
    FareRule ceiling = FareRule.of(THAT_DAY, Journeys.ALL, Action.CEILING, 20);
    ServiceOutlook railed =
        priced(line, history(line, DAY - 2).offer(0, DAY, DAY - 2.5, 10), USUAL).services().get(0);

    assertThat(
            Stream.of(
                    outlook(line, USUAL), outlook(line, USUAL.withRules(List.of(ceiling))), railed)
                .flatMap(outlook -> alerts(outlook, 0).stream())
                .filter(alert -> alert.kind() == Kind.TOO_CHEAP))
        .satisfiesExactly(
            alert -> assertThat(alert.sentence()).contains("about 90 customers", "top fare"),
            alert -> assertThat(alert.sentence()).contains("A rule"),
            alert -> assertThat(alert.sentence()).contains("A guard rail"));
  }

  @Test
  void oneThatIsOversoldNeedsTheSeatsThatItLacks() {
    Scenario line = coach(10, 1).scenario();
    SalesHistory.Builder sold =
        history(line, DAY - 2).sale(0, DAY, DAY - 3, 13, 20, Sales.NOT_CANCELLED);

    Alert alert = alerts(priced(line, sold, USUAL).services().get(0), 0).get(0);

    assertThat(alert.sentence()).isEqualTo("L1 has 13 bookings for 10 seats.");
    assertThat(alert.stake()).isEqualTo(60);
    assertThat(alert.change())
        .isEqualTo(new ServiceChange.ExtraSeats("L", THAT_DAY, "standard", 3));
  }

  @Test
  void aTrainIsCrowdedWhereUnreservedPassengersWillStand() {
    Scenario line =
        new Sketch()
            .train("T", 1, new Coaches(20, 1, 1, 1, 0, 0, 1))
            .unreserved("open", Sketch.fares(10), new Route.Ride(List.of("T1"), 1))
            .segment(Sketch.willingness("open", FARES, SHARES), 30)
            .scenario();

    ServiceOutlook outlook = outlook(line, USUAL);

    assertThat(outlook.legs().get(0).congestion()).isCloseTo(1.5, within(1e-6));
    assertThat(alerts(outlook, 0))
        .extracting(Alert::sentence)
        .containsExactly("About 10 passengers will stand on T1.");
  }
}
