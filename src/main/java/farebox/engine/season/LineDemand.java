package farebox.engine.season;

import farebox.engine.forecast.DepartureLevel;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.history.Event;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.model.Service;
import farebox.engine.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The demand that a line is priced for: the model's where there are sales enough to learn from, and
 * the scenario's own forecast elsewhere.
 */
final class LineDemand {

  /** With fewer seats sold on dates that are over, no whole booking curve can be told. */
  private static final int MIN_SEATS = 100;

  /** A part needs fewer of its own, because it borrows the shapes of the others. */
  private static final int MIN_SEATS_OF_A_PART = 10;

  private static final double MAX_SPREAD = 1;
  private static final int NAMES_LISTED = 5;

  private final Scenario base;
  private final List<Event> events;
  private final @Nullable SeasonModel model;
  private final BitSet learnt = new BitSet();
  private final List<Part> parts = new ArrayList<>();
  private final List<Scenario> typical = new ArrayList<>();
  private final double staying;
  private final UnsoldProducts unsold;
  private final List<Fault> notes = new ArrayList<>();

  LineDemand(Scenario base, List<Event> events, @Nullable SeasonModel model, SalesClock clock) {
    this.base = base;
    this.events = events;
    this.model = model;
    unsold = new UnsoldProducts(base);
    staying = model == null ? 1 : 1 - model.cancelledShare();
    if (model != null) {
      for (Part part : Part.of(model.typicalScenario(), clock, service -> true)) {
        if (Arrays.stream(part.products()).mapToDouble(model::seatsSeen).sum()
            >= MIN_SEATS_OF_A_PART) {
          parts.add(part);
          typical.add(unsold.addedTo(part.of(model.typicalScenario())));
          Arrays.stream(part.services()).forEach(learnt::set);
        }
      }
      notes.addAll(model.notes());
    }
    List<Part> assumed = Part.of(base, clock, service -> !learnt.get(service));
    parts.addAll(assumed);
    assumed.forEach(part -> typical.add(unsold.addedTo(part.of(base))));
    if (!assumed.isEmpty()) {
      notes.add(0, standsIn(assumed));
    }
  }

  /**
   * Fits the model, unless there are too few sales.
   *
   * @throws InvalidInputException if there are enough, but without prices
   */
  static @Nullable SeasonModel fit(
      Scenario base, SalesHistory history, PricingRequest request, Progress progress) {
    Sales sales = history.sales();
    long seats =
        IntStream.range(0, sales.size())
            .filter(row -> sales.travelDay(row) + 1 <= history.asOf())
            .filter(row -> history.items().get(sales.item(row)).productIndex() != Item.NO_PRODUCT)
            .mapToLong(sales::seats)
            .sum();
    if (seats < MIN_SEATS) {
      return null;
    }
    if (history.offers().size() == 0
        && IntStream.range(0, sales.size()).noneMatch(row -> sales.price(row) > 0)) {
      throw new InvalidInputException(
          "sales",
          "They have no prices, so they cannot show what customers will pay.",
          "Add a column Price or Amount, or give the offers.");
    }
    return SeasonModel.fit(
        history,
        base,
        date -> ServiceChanges.networkOn(base.network(), request.changes(), date),
        request.model(),
        progress);
  }

  private Fault standsIn(List<Part> assumed) {
    List<String> ids =
        assumed.stream()
            .flatMap(part -> part.network().services().stream())
            .map(Service::id)
            .toList();
    String which =
        learnt.isEmpty()
            ? ""
            : " of "
                + String.join(", ", ids.subList(0, Math.min(NAMES_LISTED, ids.size())))
                + (ids.size() > NAMES_LISTED
                    ? " and " + (ids.size() - NAMES_LISTED) + " more"
                    : "");
    return new Fault(
        "sales",
        "There are too few sales"
            + which
            + " to learn from, so the scenario's own forecast stands in.",
        "Check that forecast, or add earlier sales.");
  }

  List<Part> parts() {
    return parts;
  }

  List<Fault> notes() {
    return notes;
  }

  /** The model, if it speaks for a service. */
  @Nullable SeasonModel modelOf(int service) {
    return learnt.get(service) ? model : null;
  }

  boolean runs(LocalDate date, int service) {
    SeasonModel own = modelOf(service);
    return own == null ? givenFactor(date, service) > 0 : own.runs(date, service);
  }

  /** The demand of a date. Threads may share it. */
  final class OnDate {
    private final LocalDate date;
    private final List<DepartureLevel> levels;
    private @Nullable Scenario whole;

    OnDate(LocalDate date) {
      this.date = date;
      levels = model == null ? List.of() : model.levels(date);
    }

    /** A part's demand, at the level that its sales so far suggest, less future cancellations. */
    PartDemand of(int index) {
      int[] services = parts.get(index).services();
      SeasonModel own = modelOf(services[0]);
      if (own == null) {
        double factor =
            Arrays.stream(services)
                .mapToDouble(service -> givenFactor(date, service))
                .filter(given -> given > 0)
                .average()
                .orElse(1);
        return new PartDemand(typical.get(index), true, factor, base.forecast().levelSpread());
      }
      double spread =
          Math.min(
              MAX_SPREAD,
              Arrays.stream(services)
                  .mapToDouble(service -> levels.get(service).after().spread())
                  .average()
                  .orElseThrow());
      return services.length == 1
          ? new PartDemand(
              typical.get(index), true, staying * levels.get(services[0]).after().mean(), spread)
          : new PartDemand(unsold.addedTo(parts.get(index).of(whole(own))), false, staying, spread);
    }

    /** Where the scenario's forecast stands in, sales say nothing of the level. */
    DepartureLevel levelOf(int service) {
      if (modelOf(service) != null) {
        return levels.get(service);
      }
      var given =
          new DepartureLevel.Level(givenFactor(date, service), base.forecast().levelSpread());
      return new DepartureLevel(given, given, 0, 0);
    }

    private synchronized Scenario whole(SeasonModel fitted) {
      if (whole == null) {
        whole = fitted.scenario(date, DepartureLevel::after);
      }
      return whole;
    }
  }

  private double givenFactor(LocalDate date, int service) {
    int day = LocalDays.day(date);
    String id = base.network().services().get(service).id();
    return events.stream()
        .filter(event -> event.firstDay() <= day && day <= event.lastDay())
        .filter(event -> event.service() == null || event.service().equals(id))
        .mapToDouble(event -> Objects.requireNonNullElse(event.factor(), 1.0))
        .reduce(1, (one, other) -> one * other);
  }
}
