package farebox.format.timetable;

import farebox.engine.model.Cabin;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TableReader;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of a schedule table. Its order and distance are NaN where it gives none.
 *
 * @param code the station's code, or empty
 * @param arrives minutes since midnight, or {@link #NO_TIME}
 */
record ScheduleRow(
    TypedRow source,
    String train,
    String type,
    String station,
    String code,
    double order,
    int arrives,
    int departs,
    double km,
    List<Cabin> cabins) {
  static final int NO_TIME = -1;

  private static final int LATEST_MINUTE = 30 * 24 * 60;

  private static final Column ARRIVAL =
      Column.required(
          "Arrival", Kind.TIME, "Arrival time", "Arrives", "Arrive", "Arr", "Arr. time");
  private static final Column DEPARTURE =
      Column.required(
          "Departure", Kind.TIME, "Departure time", "Departs", "Depart", "Dep", "Dep. time");
  static final List<Column> TIMES = List.of(ARRIVAL, DEPARTURE);

  private static final Column TYPE = Column.optional("Train type", Kind.TEXT, "Type");
  private static final Column ORDER =
      Column.optional(
          "Station No.",
          Kind.WHOLE,
          "Station number",
          "Sequence",
          "Seq",
          "Stop sequence",
          "Stop No.");
  private static final Column FIRST =
      Column.optional("First class", Kind.WHOLE, "Capacity 1. class", "Seats first", "First");
  private static final Column SECOND =
      Column.optional(
          "Second class", Kind.WHOLE, "Capacity 2. class", "Seats second", "Second", "Seats");
  private static final Column KM =
      Column.optional("Km", Kind.NUMBER, "Cum. distance", "Distance", "Distance (km)");

  /** A table may have several of these, such as a number and a name. The first it has is read. */
  private static final List<Column> TRAINS =
      List.of(
          Column.required("Train", Kind.TEXT, "Train No.", "Train number", "Service"),
          Column.required("Train ID", Kind.TEXT, "Trip", "Trip ID", "Service No."),
          Column.required("Train name", Kind.TEXT, "Service name"));

  private static final Column CODE =
      Column.optional("Station code", Kind.TEXT, "Stop code", "Station ID", "Stop ID");
  private static final List<Column> STATIONS =
      List.of(
          Column.required("Station", Kind.TEXT, "Stop"),
          Column.required("Station name", Kind.TEXT, "Stop name"),
          CODE);

  /** The headings of a train's first and last station, which exports repeat in every row. */
  private static final Pattern TERMINUS = Pattern.compile("(source|origin|destination)station.*");

  /** The rows of a table whose times are clock times. Faults are left in the input. */
  static List<ScheduleRow> read(TableInput input, Table table) {
    Column train = firstIn(table, TRAINS);
    Column station = firstIn(table, STATIONS);
    List<Column> columns =
        new ArrayList<>(
            List.of(train, TYPE, station, ARRIVAL, DEPARTURE, ORDER, FIRST, SECOND, KM));
    // These are declared though not read, or they would be refused as misspellings of the others.
    Stream.concat(TRAINS.stream(), STATIONS.stream())
        .filter(column -> !column.equals(train) && !column.equals(station) && column.isIn(table))
        .forEach(columns::add);
    TableReader.otherHeadings(table, columns).stream()
        .filter(heading -> TERMINUS.matcher(Spelling.folded(heading)).matches())
        .forEach(heading -> columns.add(Column.optional(heading, Kind.TEXT)));
    boolean hasCodes = !station.equals(CODE) && columns.contains(CODE);
    return input.rows(table, columns).stream()
        .map(
            row ->
                new ScheduleRow(
                    row,
                    row.text(train),
                    row.textOrEmpty(TYPE),
                    row.text(station),
                    hasCodes ? row.textOrEmpty(CODE) : "",
                    row.numberOrNaN(ORDER, 0, Limits.MAGNITUDE),
                    minutes(row, ARRIVAL),
                    minutes(row, DEPARTURE),
                    row.numberOrNaN(KM, 0, Limits.MAGNITUDE),
                    cabins(row)))
        .toList();
  }

  boolean hasTime() {
    return arrives != NO_TIME || departs != NO_TIME;
  }

  int arrivesOrDeparts() {
    return arrives == NO_TIME ? departs : arrives;
  }

  int departsOrArrives() {
    return departs == NO_TIME ? arrives : departs;
  }

  private static Column firstIn(Table table, List<Column> choices) {
    return choices.stream().filter(column -> column.isIn(table)).findFirst().orElse(choices.get(0));
  }

  private static List<Cabin> cabins(TypedRow row) {
    double first = row.numberOrNaN(FIRST, 0, Limits.SEATS);
    double second = row.numberOrNaN(SECOND, 0, Limits.SEATS);
    return Double.isNaN(first) && Double.isNaN(second)
        ? List.of()
        : List.of(new Cabin("second", (int) second, 0), new Cabin("first", (int) first, 0));
  }

  private static int minutes(TypedRow row, Column column) {
    String clock = row.textOrEmpty(column);
    int colon = clock.indexOf(':');
    if (colon < 0) {
      return NO_TIME;
    }
    int minutes =
        60 * Integer.parseInt(clock.substring(0, colon))
            + Integer.parseInt(clock.substring(colon + 1));
    if (minutes > LATEST_MINUTE) {
      row.fault(
          clock + " is more than 30 days after the day starts.",
          "Give a time such as 8:30, or minutes such as 510.");
    }
    return minutes;
  }
}
