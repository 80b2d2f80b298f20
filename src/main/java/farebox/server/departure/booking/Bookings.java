package farebox.server.departure.booking;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.live.Sale;
import farebox.engine.validation.Wording;
import farebox.format.booking.Order;
import farebox.format.booking.OrderReader;
import farebox.format.booking.TravelDateCheck;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import farebox.server.departure.SolveCause;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.text.Normalizer;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes bookings and cancellations. Each holds its departure's row lock from counting the seats to
 * the commit, so no number of clients or servers oversells. None waits for a solve.
 */
@ApplicationScoped
@Transactional
public class Bookings {
  private final Departures departures;
  private final Plans plans;
  private final BookingTable table;
  private final Clock clock;

  Bookings(Departures departures, Plans plans, BookingTable table, Clock clock) {
    this.departures = departures;
    this.plans = plans;
    this.table = table;
    this.clock = clock;
  }

  /** A booking, and whether this request made it. */
  record Taken(BookingSummary receipt, boolean isNew) {}

  Taken book(long id, byte[] json) {
    Departure departure = departures.locked(id);
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    Order order = new OrderReader(scenario.supply()).json(json);
    var ledger = new Ledger(departure, scenario, clock.instant());
    Optional<String> shortage = ledger.shortage(order);
    Booking booking = ledger.next(order);
    if (shortage.isEmpty() && table.insertIfNew(booking)) {
      ledger.count(booking);
      ledger.post();
      plans.watch(departure, clock.instant());
      return new Taken(BookingSummary.of(booking), true);
    }
    List<Booking> known = withReference(id, order.reference());
    if (known.isEmpty()) {
      throw HttpProblem.of(409, "sold-out", shortage.orElseThrow()).exception();
    }
    if (!standsFor(known, order)) {
      throw HttpProblem.of(409, "reference-used", Ledger.describe(known.get(0))).exception();
    }
    return new Taken(BookingSummary.of(known.get(0)), false);
  }

  /** A line's export may have told of a booking first, perhaps with a row for each passenger. */
  private static boolean standsFor(List<Booking> rows, Order order) {
    List<Booking> own = rows.stream().filter(row -> row.product.equals(order.product())).toList();
    return own.stream().mapToInt(row -> row.seats).sum() == order.seats()
        && own.stream()
            .allMatch(
                row ->
                    !row.isCancelled() && (Double.isNaN(row.price) || row.price == order.price()));
  }

  /** Returns the seats of a reference, unless they have been returned already. */
  public void cancel(long id, String reference) {
    Departure departure = departures.locked(id);
    List<Booking> standing =
        withReference(id, find(id, reference).reference).stream()
            .filter(row -> !row.isCancelled())
            .toList();
    if (standing.stream().mapToInt(row -> row.seats).sum() > 0) {
      var ledger =
          new Ledger(departure, departures.scenario(departure.revisionId()), clock.instant());
      standing.forEach(ledger::cancel);
      ledger.post();
      plans.watch(departure, clock.instant());
    }
  }

  /**
   * Enters all of a file's rows, or none. The file and the known bookings are read before the
   * departure is locked, so that other bookings wait only while the changes are written.
   *
   * @param earlier whether they were sold before Farebox took the departure over
   */
  @Transactional(Transactional.TxType.NEVER)
  public BookingUpload.Outcome upload(long id, String fileName, byte[] file, boolean earlier) {
    Departure departure = departures.row(id);
    Supply supply = departures.scenario(departure.revisionId()).supply();
    ZoneId zone = departure.rules().timeZone();
    LocalDate date =
        Objects.requireNonNullElse(
            departure.travelDate(), LocalDate.ofInstant(departure.time().departsAt(), zone));
    var check = new TravelDateCheck(date, LocalDate.ofInstant(clock.instant(), zone));
    OrderReader.Sheet sheet = new OrderReader(supply).table(fileName, file, check);
    List<Booking> known = table.from(id, 0);
    return QuarkusTransaction.requiringNew().call(() -> enter(id, sheet, known, earlier));
  }

  private BookingUpload.Outcome enter(
      long id, OrderReader.Sheet sheet, List<Booking> known, boolean earlier) {
    Departure departure = departures.locked(id);
    var ledger =
        new Ledger(departure, departures.scenario(departure.revisionId()), clock.instant());
    long before = departure.sales().seats();
    Stream<Booking> current = Stream.concat(known.stream(), table.changedSince(id, known).stream());
    BookingUpload.Outcome outcome = new BookingUpload(ledger, current).enter(sheet, table);
    ledger.post();
    long added = departure.sales().seats() - before;
    if (earlier && added != 0) {
      departure.sales().countAsEarlier(added);
      departures.requestSolve(departure, SolveCause.UPLOAD);
    } else {
      plans.watch(departure, clock.instant());
    }
    return outcome;
  }

  /**
   * References are stored in Unicode's composed form. An address may have a final slash to spare.
   */
  Booking find(long id, String reference) {
    String composed = Normalizer.normalize(reference, Normalizer.Form.NFC);
    return Stream.of(reference, composed, composed.replaceFirst("/$", ""))
        .distinct()
        .flatMap(form -> withReference(id, form).stream())
        .findFirst()
        .orElseThrow(
            () ->
                HttpProblem.notFound(
                    "booking " + Wording.quoted(reference) + " on departure " + id));
  }

  /** A departure's bookings with ids below this one, newest first. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public PanacheQuery<Booking> before(long id, long bookingId) {
    return Booking.find("departureId = ?1 and id < ?2 order by id desc", id, bookingId);
  }

  /** A departure's entries after one number and up to another, in order. */
  public List<Sale> between(Departure departure, long after, long upTo) {
    Supply supply = departures.scenario(departure.revisionId()).supply();
    return table.from(departure.id(), after + 1).stream()
        .flatMap(Booking::entries)
        .filter(entry -> entry.number() > after && entry.number() <= upTo)
        .sorted(Comparator.comparingLong(Booking.Entry::number))
        .map(
            entry ->
                new Sale(
                    supply.productIndex(entry.product()),
                    entry.seats(),
                    departure.time().daysLeft(entry.at())))
        .toList();
  }

  private static List<Booking> withReference(long id, String reference) {
    return Booking.list("departureId = ?1 and reference = ?2 order by id", id, reference);
  }
}
