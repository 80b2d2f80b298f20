package farebox.server.line.page;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.forecast.SeasonReport;
import farebox.engine.history.Item;
import farebox.engine.live.Pins;
import farebox.engine.live.Seats;
import farebox.engine.model.Cabin;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import farebox.engine.report.ServiceTally;
import farebox.engine.season.Alert;
import farebox.engine.season.LegOutlook;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.offer.DepartureOffers;
import farebox.server.departure.offer.LiveOffers;
import farebox.server.departure.offer.PriceTables;
import farebox.server.departure.override.AuditEntry;
import farebox.server.departure.override.OverrideSummary;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.LineDate;
import farebox.server.line.WallClock;
import farebox.server.line.ledger.LineLedger;
import farebox.server.line.ledger.Offer;
import farebox.server.line.publication.LineForecast;
import farebox.server.line.publication.PricedDate;
import farebox.server.line.publication.PricedDates;
import farebox.server.line.season.LineAlerts;
import farebox.server.line.season.Season;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers all that the page of one service on one date shows. */
@ApplicationScoped
class DateViews {

  /** A comparable date is the same weekday a year before or, failing that, in a recent week. */
  private static final int WEEKS_A_YEAR = 52;

  private static final int RECENT_WEEKS = 4;
  private static final int OVERRIDES_SHOWN = 10;

  private final Departures departures;
  private final LiveOffers liveOffers;
  private final PriceTables tables;
  private final LineLedger ledger;
  private final Season season;
  private final LineAlerts alerts;
  private final Clock clock;

  DateViews(
      Departures departures,
      LiveOffers liveOffers,
      PriceTables tables,
      LineLedger ledger,
      Season season,
      LineAlerts alerts,
      Clock clock) {
    this.departures = departures;
    this.liveOffers = liveOffers;
    this.tables = tables;
    this.ledger = ledger;
    this.season = season;
    this.alerts = alerts;
    this.clock = clock;
  }

  /** A service that the date's timetable lacks stands for its first. */
  DateView of(LineFrame frame, Departure departure, String wanted) {
    Line line = frame.line();
    LineDate own = LineDate.of(departure);
    LocalDate date = own.date();
    CompiledScenario scenario = departures.scenario(own.revisionId());
    Network network = scenario.source().network();
    List<String> services = network.services().stream().map(Service::id).toList();
    int index = Math.max(0, services.indexOf(wanted));
    String service = services.get(index);
    PricedDate priced =
        date.isBefore(frame.today()) ? null : PricedDates.newest(line, date, date).get(date);
    priced = priced == null || priced.revisionId() != own.revisionId() ? null : priced;
    ServiceOutlook outlook =
        season.outlooks(line, date, date).getOrDefault(date, Map.of()).get(service);
    ServiceOutlook ahead = priced == null ? null : outlook;

    var wall = new WallClock(line.timeZone());
    var booked =
        ServiceOnDate.of(date, service, scenario, ledger.sales().history(own, line.timeZone()));
    var charts =
        new DateCharts(booked, Math.max(0, booked.leavesAt() - wall.time(clock.instant())));
    List<DateView.Fare> fares = fares(frame, departure, booked.products(), priced);
    List<DateView.LegLoad> legs = legs(departure, service, ahead);
    List<Offer> log =
        ledger
            .offers()
            .of(own, fares.stream().map(fare -> fare.item().product()).toArray(String[]::new));
    return new DateView(
        frame,
        date,
        service,
        services,
        Objects.requireNonNull(season.sales(line, date, date).get(date)).get(index),
        ahead,
        priced == null ? null : unpublished(priced.state()),
        fares,
        ledger.rivals().latest(line, date),
        legs,
        ahead == null
            ? List.of()
            : new FareReasons(frame, date, ahead, network).all(Adjustments.of(line), legs),
        ahead == null ? List.of() : alerts(line, date, service),
        overrides(departure),
        charts.bookings(outlook, shape(line), comparable(frame, date, service)).orElse(null),
        charts.fares(fares, log, wall, frame.money()).orElse(null));
  }

  private static List<OverrideSummary> overrides(Departure departure) {
    return AuditEntry.before(departure.id(), Long.MAX_VALUE).page(0, OVERRIDES_SHOWN).stream()
        .map(OverrideSummary::of)
        .toList();
  }

  static Optional<Departure> departure(Line line, LocalDate date) {
    return Departure.find("lineId = ?1 and travelDate = ?2", line.id(), date).firstResultOptional();
  }

  private List<Alert> alerts(Line line, LocalDate date, String service) {
    return alerts.of(line, date, date).open().stream()
        .filter(alert -> alert.service().equals(service))
        .toList();
  }

  private static @Nullable String unpublished(PricedDate.State state) {
    return switch (state) {
      case SHADOW ->
          "The line is in shadow mode, so Farebox's fares are shown here but do not go out.";
      case HELD -> "Farebox's fares for this date wait for approval.";
      case DECLINED ->
          "Farebox's fares for this date were declined, so the earlier ones are still on sale.";
      case PENDING, PUBLISHED, SUPERSEDED -> null;
    };
  }

  private static List<SeasonReport.CurvePoint> shape(Line line) {
    return LineForecast.of(line.id()).stream()
        .flatMap(forecast -> forecast.report().curves().stream())
        .findFirst()
        .map(SeasonReport.BookingCurve::points)
        .orElse(List.of());
  }

  private @Nullable ServiceOnDate comparable(LineFrame frame, LocalDate date, String service) {
    Stream<LocalDate> recent =
        Stream.iterate(date.minusWeeks(1), each -> each.minusWeeks(1))
            .filter(frame.today()::isAfter)
            .limit(RECENT_WEEKS);
    return Stream.concat(Stream.of(date.minusWeeks(WEEKS_A_YEAR)), recent)
        .flatMap(past -> departure(frame.line(), past).stream())
        .filter(past -> past.sales().seats() > 0)
        .map(LineDate::of)
        .map(
            past ->
                ServiceOnDate.of(
                    past.date(),
                    service,
                    departures.scenario(past.revisionId()),
                    ledger.sales().history(past, frame.line().timeZone())))
        .filter(ServiceOnDate::hasCurve)
        .findFirst()
        .orElse(null);
  }

  private List<DateView.Fare> fares(
      LineFrame frame, Departure departure, BitSet products, @Nullable PricedDate priced) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    List<Item> items = Item.allOf(scenario.source().network());
    List<DepartureOffers.Offer> onSale = liveOffers.look(departure.id()).offers();
    Controls controls = priced == null ? null : tables.of(priced.solveId()).controlsAt(0);
    Seats seats = departure.seats(scenario);
    IntPredicate hasLeft = departures.hasLeft(departure, clock.instant());
    int[] tickets = departure.sales().tickets();
    Pins pins = departure.pins();
    List<DateView.Fare> rows = new ArrayList<>();
    for (int product : products.stream().toArray()) {
      int left = Objects.requireNonNullElse(seats.left(product), Integer.MAX_VALUE);
      List<Controls.Fare> open =
          controls == null || hasLeft.test(product)
              ? List.of()
              : controls.byProduct().get(product).stream()
                  .filter(fare -> left > fare.seatsProtected())
                  .toList();
      rows.add(
          new DateView.Fare(
              items.get(product),
              tickets[product],
              onSale.isEmpty() ? null : onSale.get(product).price(),
              open.isEmpty() ? null : open.get(0).price(),
              next(open, left, frame.money()),
              pins.of(items.get(product).product()).isPresent(),
              hasLeft.test(product),
              left == 0,
              Arrays.stream(scenario.supply().fares(product)).boxed().toList()));
    }
    return rows;
  }

  private static String next(List<Controls.Fare> open, int left, Money money) {
    if (open.isEmpty() || left == Integer.MAX_VALUE) {
      return "";
    }
    String after = " after " + NumberText.count(left - open.get(0).seatsProtected(), "more seat");
    return (open.size() > 1
            ? money.price(open.get(1).price())
            : open.get(0).seatsProtected() > 0 ? "Closes" : "Full")
        + after;
  }

  private List<DateView.LegLoad> legs(
      Departure departure, String service, @Nullable ServiceOutlook outlook) {
    Supply supply = departures.scenario(departure.revisionId()).supply();
    ServiceTally tally = season.tally(departure.revisionId());
    double[] onBoard = tally.onBoard(departure.sales().tickets());
    List<DateView.LegLoad> legs = new ArrayList<>();
    for (int at = 0; at < onBoard.length; at++) {
      Resource resource = supply.resource(at);
      Leg leg = resource.leg();
      if (leg.service().equals(service)) {
        Optional<LegOutlook> expected =
            Stream.ofNullable(outlook)
                .flatMap(each -> each.legs().stream())
                .filter(
                    each -> each.leg().equals(leg.id()) && each.cabin().equals(resource.cabin()))
                .findFirst();
        legs.add(
            new DateView.LegLoad(
                leg.from()
                    + " to "
                    + leg.to()
                    + (resource.cabin().equals(Cabin.STANDARD) ? "" : ", " + resource.cabin()),
                Objects.toString(leg.departs(), ""),
                tally.seats(at, departure.capacities()),
                onBoard[at],
                expected.map(LegOutlook::passengers).orElse(null),
                expected.map(LegOutlook::bidPrice).orElse(null)));
      }
    }
    return legs;
  }
}
