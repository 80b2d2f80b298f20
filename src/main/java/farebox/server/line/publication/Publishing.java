package farebox.server.line.publication;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.PriceTable;
import farebox.engine.live.Seats;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.policy.PlanReport.TrainCoaches;
import farebox.engine.season.DateControls;
import farebox.engine.season.LegOutlook;
import farebox.engine.season.ServiceOutlook;
import farebox.server.account.Author;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.offer.PriceTables;
import farebox.server.departure.solve.Publisher;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.line.Lines;
import farebox.server.line.ledger.LineOffers;
import farebox.server.web.HttpProblem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** Stores the controls of priced dates, and lets them go out: at once, on approval, or never. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Publishing {

  private final Lines lines;
  private final Departures departures;
  private final Publisher publisher;
  private final PriceTables tables;
  private final LineOffers offers;
  private final StatelessSession unlocked;
  private final Clock clock;

  Publishing(
      Lines lines,
      Departures departures,
      Publisher publisher,
      PriceTables tables,
      LineOffers offers,
      StatelessSession unlocked,
      Clock clock) {
    this.lines = lines;
    this.departures = departures;
    this.publisher = publisher;
    this.tables = tables;
    this.offers = offers;
    this.unlocked = unlocked;
    this.clock = clock;
  }

  /** Stores a date's controls as a solve of its departure, without putting them on sale. */
  void store(Publication publication, long revisionId, DateControls priced) {
    Departure departure =
        Departure.<Departure>find(
                "lineId = ?1 and travelDate = ?2", publication.lineId, priced.date())
            .firstResult();
    if (departure == null || departure.revisionId() != revisionId) {
      throw new CancellationException("The line has changed since this pricing began");
    }
    PriceTable table = PriceTable.of(priced.controls());
    double level =
        priced.services().stream().mapToDouble(ServiceOutlook::level).average().orElse(1);
    long solve =
        publisher.record(
            departure, publication.cause, table, level, publication.id(), publication.createdAt());
    Network network = departures.scenario(revisionId).source().network();
    new PricedDate(
            solve, publication, departure, network, priced, fares(departure, table).largestChange())
        .persist();
  }

  /** Decides on each date of a finished publication by the settings of its locked line. */
  void publishOrHold(Line line, Publication publication) {
    Instant now = clock.instant();
    LineSettings settings = line.settings();
    SortedMap<LocalDate, PricedDate> dates = PricedDates.of(publication);
    PricedDates.held(line, dates.firstKey()).values().stream()
        .filter(older -> dates.containsKey(older.travelDate))
        .forEach(older -> older.decide(PricedDate.State.SUPERSEDED, null, now));
    List<PricedDate> outgoing = new ArrayList<>();
    for (PricedDate date : dates.values()) {
      if (settings.shadow()) {
        date.state = PricedDate.State.SHADOW;
      } else if (settings.approveAbove() > 0 && date.largestChange > settings.approveAbove()) {
        date.state = PricedDate.State.HELD;
      } else {
        outgoing.add(date);
      }
    }
    publish(line, outgoing, null);
  }

  /**
   * Approves or declines dates that one publication has on hold, and says how many they were.
   *
   * @param only the travel dates; none for all
   */
  @Transactional
  public int decide(long lineId, long publication, Set<LocalDate> only, boolean approved) {
    Line line = lines.locked(lineId);
    Instant now = clock.instant();
    Adjustments adjustments = Adjustments.of(line);
    List<PricedDate> held =
        PricedDates.held(line, line.today(now)).values().stream()
            .filter(
                date ->
                    date.publicationId == publication
                        && (only.isEmpty() || only.contains(date.travelDate)))
            .filter(date -> date.revisionId == adjustments.revisionOn(date.travelDate))
            .toList();
    if (held.isEmpty() || line.settings().shadow()) {
      throw HttpProblem.of(
              409,
              "nothing-held",
              "Publication %d has no such date on hold. A later pricing may have taken its place."
                  .formatted(publication))
          .exception();
    }
    if (approved) {
      publish(line, held, Author.current());
    } else {
      held.forEach(date -> date.decide(PricedDate.State.DECLINED, Author.current(), now));
    }
    return held.size();
  }

  /** The log is written before any departure is locked, so that bookings hardly wait. */
  private void publish(Line line, List<PricedDate> dates, @Nullable String author) {
    if (dates.isEmpty()) {
      return;
    }
    Instant now = clock.instant();
    SortedMap<LocalDate, PricedDate> before =
        PricedDates.onSale(line, line.version(), dates.get(0).travelDate);
    long version = line.nextVersion();
    Map<PricedDate, LoadForecast> expected = new LinkedHashMap<>();
    for (PricedDate date : dates) {
      Departure departure = unlocked.get(Departure.class, date.departureId);
      FareChanges fares = fares(departure, tables.of(date.solveId));
      PricedDate last = before.get(date.travelDate);
      boolean comparable = last != null && last.revisionId == date.revisionId;
      offers.log(
          date.departureId,
          version,
          fares.offers(comparable ? tables.of(Objects.requireNonNull(last).solveId) : null, now));
      expected.put(date, loadForecast(departures.scenario(date.revisionId), date.outlook()));
      date.version = version;
      date.decide(PricedDate.State.PUBLISHED, author, now);
    }
    expected.forEach(
        (date, loads) ->
            publisher.publish(departures.locked(date.departureId), date.solveId, loads));
  }

  private FareChanges fares(Departure departure, PriceTable table) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    Seats seats = departure.seats(scenario);
    return new FareChanges(
        scenario.supply(),
        tables.onSale(departure).map(onSale -> seats.prices(onSale.controlsAt(0))).orElse(null),
        seats.prices(table.controlsAt(0)));
  }

  private static LoadForecast loadForecast(
      CompiledScenario scenario, List<ServiceOutlook> services) {
    Map<String, Leg> legs =
        scenario.source().network().legs().stream().collect(Collectors.toMap(Leg::id, leg -> leg));
    List<LoadForecast.LegLoad> loads = new ArrayList<>();
    for (ServiceOutlook service : services) {
      for (LegOutlook outlook : service.legs()) {
        Leg leg = Objects.requireNonNull(legs.get(outlook.leg()));
        loads.add(
            new LoadForecast.LegLoad(
                leg.id(),
                outlook.cabin(),
                leg.service(),
                leg.from(),
                leg.to(),
                outlook.booked(),
                outlook.passengers(),
                outlook.seats(),
                outlook.congestion()));
      }
    }
    List<TrainCoaches> coaches =
        services.stream()
            .flatMap(
                service ->
                    Stream.ofNullable(service.coaches())
                        .map(
                            formation ->
                                new TrainCoaches(
                                    service.service(),
                                    formation.reserved(),
                                    formation.unreserved())))
            .toList();
    return new LoadForecast(
        services.stream().mapToDouble(ServiceOutlook::passengers).sum(), loads, coaches);
  }
}
