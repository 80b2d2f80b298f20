package farebox.engine.season;

import static farebox.engine.season.KnownLines.DATE;
import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.USUAL;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.opening;
import static farebox.engine.season.KnownLines.priced;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.history.Sales;
import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ServiceChangesTest {

  private static final TravelDates THAT_DAY = TravelDates.on(DATE);
  private static final Scenario BUSY = coach(10, 150).scenario();

  private static DateControls under(ServiceChange... changes) {
    return priced(BUSY, history(BUSY, DAY - 30), USUAL.withChanges(List.of(changes)));
  }

  @Test
  void aBiggerVehicleIsPricedAsIfTheNetworkHadIt() {
    Scenario big = coach(120, 150).scenario();

    assertThat(opening(under().controls(), 0)).isEqualTo(40);
    assertThat(under(new ServiceChange.Seats("L", THAT_DAY, null, 120)).controls())
        .isEqualTo(priced(big, history(big, DAY - 30), USUAL).controls())
        .isEqualTo(under(new ServiceChange.ExtraSeats("L", THAT_DAY, "standard", 110)).controls());
  }

  @Test
  void changesApplyInOrderAndOnlyOnTheirDates() {
    List<ServiceChange> changes =
        List.of(
            new ServiceChange.Seats("L", new TravelDates(DATE, null, Set.of()), null, 30),
            new ServiceChange.ExtraSeats(
                "L", new TravelDates(null, null, Set.of(DayOfWeek.MONDAY)), null, 5),
            new ServiceChange.NotRunning("L", TravelDates.on(DATE.plusDays(2))));

    assertThat(DATE.minusDays(1).datesUntil(DATE.plusDays(4)))
        .extracting(date -> ServiceChanges.seatsOn(BUSY.network(), changes, date)[0])
        .containsExactly(10, 30, 35, 0, 30);
  }

  @Test
  void aVehicleTooSmallForWhatIsSoldIsClosedAndShownAsOversold() {
    DateControls date =
        priced(
            BUSY,
            history(BUSY, DAY - 5).sale(0, DAY, DAY - 6, 8, 40, Sales.NOT_CANCELLED),
            USUAL.withChanges(List.of(new ServiceChange.Seats("L", THAT_DAY, null, 4))));

    assertThat(date.controls().byProduct().get(0)).isEmpty();
    assertThat(date.services().get(0).legs().get(0).load()).isEqualTo(2);
  }

  @Test
  void aServiceWithoutSeatsOrThatDoesNotRunHasNoFares() {
    DateControls cancelled = under(new ServiceChange.NotRunning("L", THAT_DAY));

    assertThat(cancelled.controls().byProduct().get(0)).isEmpty();
    assertThat(cancelled.services().get(0).runs()).isFalse();
    assertThat(under(new ServiceChange.Seats("L", THAT_DAY, null, 0)).controls().byProduct().get(0))
        .isEmpty();
  }

  @Test
  void aChangeThatDoesNotFitTheNetworkIsNamedAndLeftOut() {
    var sleeper = new ServiceChange.Seats("L", THAT_DAY, "sleeper", 99);

    assertThat(ServiceChanges.faultIn(sleeper, BUSY.network()))
        .map(Fault::cause)
        .hasValue("\"L\" has no cabin \"sleeper\".");
    assertThat(under(sleeper)).isEqualTo(under());
  }
}
