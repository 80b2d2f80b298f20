package farebox.engine.season;

import farebox.engine.compiled.Supply;
import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Cabin;
import farebox.engine.model.Fault;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import farebox.engine.season.ServiceChange.ExtraSeats;
import farebox.engine.season.ServiceChange.NotRunning;
import farebox.engine.season.ServiceChange.Seats;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies a line's {@link ServiceChange}s, in their order, to its network and its history. */
public final class ServiceChanges {

  /** No forecast reaches further, so a change without an end is followed only this far. */
  private static final int DAYS_AHEAD = 731;

  private ServiceChanges() {}

  /** Why a change does not fit a network, and so has no effect; empty if it fits. */
  public static Optional<Fault> faultIn(ServiceChange change, Network network) {
    List<String> services = network.services().stream().map(Service::id).toList();
    String name = Wording.quoted(change.service());
    if (!services.contains(change.service())) {
      return fault(
          "service",
          "There is no service " + name + ".",
          Spelling.remedy(change.service(), services));
    }
    if (change instanceof NotRunning) {
      return Optional.empty();
    }
    List<String> cabins = cabinsOf(change.service(), network);
    String cabin = cabinOf(change);
    if (cabins.isEmpty()) {
      return fault(
          "service",
          "The seats of " + name + " follow from the coaches that are chosen for it.",
          "Change its coaches in the scenario.");
    }
    if (cabin == null && cabins.size() > 1) {
      return fault(
          "cabin", name + " has several cabins.", "Name one: " + String.join(", ", cabins) + ".");
    }
    return cabin == null || cabins.contains(cabin)
        ? Optional.empty()
        : fault(
            "cabin",
            name + " has no cabin " + Wording.quoted(cabin) + ".",
            Spelling.remedy(cabin, cabins));
  }

  private static Optional<Fault> fault(String place, String cause, String remedy) {
    return Optional.of(new Fault(place, cause, remedy));
  }

  /** Whether no change cancels a service on a date. */
  public static boolean runs(List<ServiceChange> changes, String service, LocalDate date) {
    return changes.stream()
        .noneMatch(change -> change instanceof NotRunning && touches(change, service, date));
  }

  /** A network with the seats that it has on a date. */
  public static Network networkOn(Network network, List<ServiceChange> changes, LocalDate date) {
    Network changed = network;
    for (ServiceChange change : changes) {
      if (!(change instanceof NotRunning)
          && change.dates().contains(date)
          && network.services().stream().anyMatch(each -> each.id().equals(change.service()))
          && faultIn(change, network).isEmpty()) {
        changed =
            new Network(
                network.services(),
                changed.legs().stream().map(leg -> changed(leg, change)).toList(),
                network.products(),
                network.priceRules());
      }
    }
    return changed;
  }

  /**
   * The seats that may be sold on a date, by the resources of the network's {@link Supply}; 0 where
   * a change says that the service does not run.
   */
  public static int[] seatsOn(Network network, List<ServiceChange> changes, LocalDate date) {
    Supply supply = Supply.of(networkOn(network, changes, date));
    return IntStream.range(0, supply.resourceCount())
        .mapToObj(supply::resource)
        .mapToInt(seats -> runs(changes, seats.leg().service(), date) ? seats.capacity() : 0)
        .toArray();
  }

  /** A history in which each day on which a service does not run is an event with a factor of 0. */
  public static SalesHistory withDaysOff(SalesHistory history, List<ServiceChange> changes) {
    List<ServiceChange> daysOff = changes.stream().filter(NotRunning.class::isInstance).toList();
    if (daysOff.isEmpty()) {
      return history;
    }
    IntSummaryStatistics days =
        IntStream.range(0, history.sales().size())
            .map(history.sales()::travelDay)
            .summaryStatistics();
    int today = (int) Math.floor(history.asOf());
    List<Event> events = new ArrayList<>(history.events());
    for (ServiceChange change : daysOff) {
      IntStream.rangeClosed(Math.min(today, days.getMin()), today + DAYS_AHEAD)
          .filter(day -> change.dates().contains(LocalDays.date(day)))
          .forEach(
              day -> events.add(new Event("Not running", day, day, change.service(), 0.0, false)));
    }
    return new SalesHistory(
        history.asOf(), history.items(), history.sales(), history.offers(), events);
  }

  private static boolean touches(ServiceChange change, String service, LocalDate date) {
    return change.service().equals(service) && change.dates().contains(date);
  }

  private static Leg changed(Leg leg, ServiceChange change) {
    return leg.service().equals(change.service())
        ? leg.withCabins(leg.cabins().stream().map(cabin -> changed(cabin, change)).toList())
        : leg;
  }

  private static Cabin changed(Cabin cabin, ServiceChange change) {
    if (!cabin.name().equals(Objects.requireNonNullElse(cabinOf(change), cabin.name()))) {
      return cabin;
    }
    return cabin.withSeats(
        change instanceof ExtraSeats extra
            ? Math.max(0, cabin.seats() + extra.seats())
            : ((Seats) change).seats());
  }

  private static @Nullable String cabinOf(ServiceChange change) {
    return change instanceof ExtraSeats extra ? extra.cabin() : ((Seats) change).cabin();
  }

  private static List<String> cabinsOf(String service, Network network) {
    return network.legs().stream()
        .filter(leg -> leg.service().equals(service))
        .flatMap(leg -> leg.cabins().stream())
        .map(Cabin::name)
        .distinct()
        .toList();
  }
}
