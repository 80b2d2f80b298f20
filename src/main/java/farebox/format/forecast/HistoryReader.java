package farebox.format.forecast;

import farebox.engine.forecast.BookingHistory;
import farebox.engine.forecast.BookingHistory.Booking;
import farebox.engine.forecast.BookingHistory.Offer;
import farebox.engine.forecast.BookingHistory.PastDeparture;
import farebox.engine.model.Network;
import farebox.engine.sales.Control;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.Tables;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads the tables Bookings and Offers, or one table whose first column says which each row is.
 * Times are days before departure, or dates with times, the departure's among them.
 */
final class HistoryReader {
  static final String BOOKINGS = "Bookings";
  static final String OFFERS = "Offers";
  static final Column DEPARTURE = Column.required("Departure", Kind.TEXT);
  static final Column PRODUCT = Column.required("Product", Kind.TEXT);
  static final Column DAYS_BEFORE = Column.required("Days before", Kind.NUMBER, "From days before");
  static final Column PRICE = Column.required("Price", Kind.NUMBER, "Fare");
  static final Column SEATS = Column.required("Seats", Kind.WHOLE, "Passengers");
  private static final Column KIND = Column.required("Table", Kind.TEXT, "Kind");
  private static final Column TIME =
      Column.required("Time", Kind.TEXT, "Booking time", "Booked at", "From", "On sale from");
  private static final Column DEPARTS =
      Column.optional("Departure time", Kind.TEXT, "Departs", "Departs at");
  private static final Column UNTIL = Column.optional("Until", Kind.TEXT, "On sale until");
  private static final Column UNTIL_DAYS =
      Column.optional("Until days before", Kind.NUMBER, "Until");

  /** An offer's end comes before another's start at the same moment, so ends are kept apart. */
  private record Rows(
      TypedRow first, List<Booking> bookings, List<Offer> ends, List<Offer> starts) {}

  private final TableInput input;
  private final List<Table> tables;
  private final Moments moments;
  private final Map<String, Integer> products = new LinkedHashMap<>();
  private final Set<String> unknownProducts = new HashSet<>();
  private final Map<String, Double> departureTimes = new HashMap<>();
  private final Map<String, Rows> departures = new LinkedHashMap<>();

  HistoryReader(Tables all, TableInput input, Network network) {
    this.input = input;
    tables = all.filled().stream().map(Moments::writtenOut).toList();
    moments =
        new Moments(tables.stream().filter(table -> !DAYS_BEFORE.isIn(table)).toList(), input);
    network.products().forEach(product -> products.put(product.id(), products.size()));
  }

  BookingHistory read() {
    if (tables.size() == 1 && KIND.isIn(tables.get(0))) {
      read(tables.get(0), List.of(KIND, SEATS), this::isBooking);
    } else {
      read(table(BOOKINGS, true), List.of(SEATS), row -> true);
      read(table(OFFERS, false), List.of(), row -> false);
    }
    input.throwFaults();
    List<PastDeparture> past = new ArrayList<>();
    departures.forEach(
        (name, rows) -> {
          if (rows.starts().isEmpty()) {
            rows.first()
                .fault(
                    "The departure " + Wording.quoted(name) + " has bookings but no offers.",
                    "Add when each product was on sale, and name the departure alike in both.");
          }
          past.add(
              new PastDeparture(
                  name,
                  rows.bookings(),
                  Stream.concat(rows.ends().stream(), rows.starts().stream()).toList()));
        });
    input.throwFaults();
    return new BookingHistory(past);
  }

  /** The table with this title or, of just two, the one that has seats or has none. */
  private Table table(String title, boolean hasSeats) {
    return tables.stream()
        .filter(table -> table.isCalled(title))
        .findFirst()
        .or(
            () ->
                tables.stream()
                    .filter(table -> tables.size() <= 2 && SEATS.isIn(table) == hasSeats)
                    .findFirst())
        .orElseThrow(
            () ->
                FileBytes.fault(
                    "It has no table " + Wording.quoted(title) + ".",
                    "Give Bookings, and Offers with when each product was on sale at what price: as two sheets or files, or as one with a column \"Table\"."));
  }

  private boolean isBooking(TypedRow row) {
    String kind = row.text(KIND);
    if (!Spelling.folded(kind).matches("(booking|offer)s?|")) {
      row.fault(KIND, Wording.quoted(kind) + " is no kind of row.", "Write Bookings or Offers.");
    }
    return Spelling.folded(kind).startsWith("booking");
  }

  private void read(Table table, List<Column> own, Predicate<TypedRow> isBooking) {
    boolean dated = TIME.isIn(table) && !DAYS_BEFORE.isIn(table);
    List<Column> columns =
        new ArrayList<>(
            List.of(
                DEPARTURE, PRODUCT, dated ? TIME : DAYS_BEFORE, dated ? UNTIL : UNTIL_DAYS, PRICE));
    columns.add(DEPARTS);
    columns.addAll(own);
    for (TypedRow row : input.rows(table, columns)) {
      String name = row.text(DEPARTURE);
      double departs = dated ? departs(name, row) : 0;
      double from =
          dated
              ? departs - moments.days(row.text(TIME), row, TIME)
              : row.number(DAYS_BEFORE, 0, Limits.MAGNITUDE);
      Rows rows =
          departures.computeIfAbsent(
              name, same -> new Rows(row, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
      if (isBooking.test(row)) {
        addBooking(row, from, rows);
      } else {
        addOffer(
            row,
            from,
            dated
                ? departs - moments.days(row.textOrEmpty(UNTIL), row, UNTIL)
                : row.numberOrNaN(UNTIL_DAYS, 0, Limits.MAGNITUDE),
            rows);
      }
    }
  }

  /** A departure is named by its time, unless that has a column of its own in any row so far. */
  private double departs(String name, TypedRow row) {
    String time = row.textOrEmpty(DEPARTS);
    if (time.isEmpty()) {
      return departureTimes.computeIfAbsent(name, same -> moments.days(name, row, DEPARTURE));
    }
    double departs = moments.days(time, row, DEPARTS);
    Double earlier = departureTimes.putIfAbsent(name, departs);
    if (earlier != null && Math.abs(earlier - departs) > 0) {
      row.fault(
          DEPARTS,
          "The departure " + Wording.quoted(name) + " has another time in an earlier row.",
          "Give each departure a name of its own, such as its train and date.");
    }
    return departs;
  }

  private void addBooking(TypedRow row, double daysBefore, Rows rows) {
    var booking =
        new Booking(
            product(row),
            daysBefore,
            row.number(PRICE, 0, Limits.MAGNITUDE),
            (int) row.number(SEATS, -Limits.SEATS, Limits.SEATS));
    if (daysBefore < 0) {
      row.warn("The booking was made after its departure, so it was left out.", "Check its times.");
    } else {
      rows.bookings().add(booking);
    }
  }

  private void addOffer(TypedRow row, double from, double until, Rows rows) {
    int product = product(row);
    double price = row.numberOrNaN(PRICE, 0, Limits.MAGNITUDE);
    if (until > from) {
      row.fault("The offer ends before it starts.", "Swap its times.");
    }
    rows.starts().add(new Offer(product, from, Double.isNaN(price) ? Control.CLOSED : price));
    if (until <= from) {
      (until < from ? rows.ends() : rows.starts()).add(new Offer(product, until, Control.CLOSED));
    }
  }

  private int product(TypedRow row) {
    String id = row.text(PRODUCT);
    Integer number = products.get(id);
    if (number == null
        && !id.isEmpty()
        && unknownProducts.size() < Limits.LISTED_FAULTS
        && unknownProducts.add(id)) {
      row.fault(
          PRODUCT,
          "The network has no product " + Wording.quoted(id) + ".",
          Spelling.remedy(id, products.keySet()));
    }
    return number == null ? -1 : number;
  }
}
