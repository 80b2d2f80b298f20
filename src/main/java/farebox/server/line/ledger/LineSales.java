package farebox.server.line.ledger;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.work.Progress;
import farebox.format.sales.SaleRow;
import farebox.format.sales.SalesByDay;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import farebox.server.line.Line;
import farebox.server.line.LineDate;
import farebox.server.line.LineDates;
import farebox.server.line.WallClock;
import farebox.server.scenario.Revision;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Enters a line's exports of sales in its ledger, and takes them out again. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LineSales {

  private static final int TIMETABLES_IN_MEMORY = 16;

  private final Cache<Long, Products> products =
      Caffeine.newBuilder().maximumSize(TIMETABLES_IN_MEMORY).build();

  private final SalesTable table;
  private final LineDates lineDates;
  private final Departures departures;
  private final Plans plans;
  private final Clock clock;

  LineSales(
      SalesTable table, LineDates lineDates, Departures departures, Plans plans, Clock clock) {
    this.table = table;
    this.lineDates = lineDates;
    this.departures = departures;
    this.plans = plans;
    this.clock = clock;
  }

  /** What an export does to one date. The old rows are not marked until the departure is locked. */
  private record Entered(LineDate date, RowCounts counts, long[] replaced, Holdings holdings) {}

  /** What recording an export would do. */
  public RowCounts preview(Line line, SalesByDay export, Progress progress) {
    Map<LocalDate, LineDate> dates = lineDates.of(line.id());
    var wall = new WallClock(line.timeZone());
    RowCounts counts = RowCounts.NONE;
    double done = 0;
    for (int day : export.days()) {
      LineDate date = dates.get(LocalDays.date(day));
      List<Entry> known = date == null ? List.of() : read(date, wall);
      counts = counts.plus(new SalesMerge(known, export.on(day)).counts());
      progress.report(++done / export.days().size());
    }
    return counts;
  }

  /**
   * Writes an export's new rows.
   *
   * @return the last step, which locks the departures and so belongs at the transaction's end
   */
  public Supplier<RowCounts> record(Line line, long upload, SalesByDay export, Progress progress) {
    Map<LocalDate, LineDate> dates =
        lineDates.including(line, export.days().stream().map(LocalDays::date));
    var wall = new WallClock(line.timeZone());
    List<Entered> all = new ArrayList<>();
    for (int day : export.days()) {
      all.add(enter(Objects.requireNonNull(dates.get(LocalDays.date(day))), upload, export, wall));
      progress.report((double) all.size() / export.days().size());
    }
    return () -> {
      RowCounts counts = RowCounts.NONE;
      for (Entered entered : all) {
        counts =
            counts.plus(
                entered.counts().changesAnything()
                    ? post(entered, upload, export, wall)
                    : entered.counts());
      }
      return counts;
    };
  }

  private Entered enter(LineDate date, long upload, SalesByDay export, WallClock wall) {
    List<Entry> known = read(date, wall);
    var merge = new SalesMerge(known, export.on(date.day()));
    List<SaleRow> written = merge.written();
    table.insert(date, upload, written, wall);
    Set<Long> replaced = merge.replaced().stream().map(Entry::id).collect(Collectors.toSet());
    Stream<SaleRow> kept =
        known.stream().filter(entry -> !replaced.contains(entry.id())).map(Entry::sale);
    return new Entered(
        date,
        merge.counts(),
        replaced.stream().mapToLong(Long::longValue).toArray(),
        Holdings.of(Stream.concat(kept, written.stream()), productsOf(date).count()));
  }

  /** A single booking that came meanwhile may be in the export too, so its date is merged again. */
  private RowCounts post(Entered first, long upload, SalesByDay export, WallClock wall) {
    Departure departure = departures.locked(first.date().id());
    Entered entered = first;
    if (departure.sales().entries() != first.date().entries()) {
      table.undo(first.date(), upload);
      entered = enter(first.date(), upload, export, wall);
    }
    table.markReplaced(entered.replaced(), upload);
    post(departure, entered.holdings());
    return entered.counts();
  }

  /** Takes an upload's rows out, and returns the last step as {@link #record} does. */
  public Runnable undo(Line line, long upload, Progress progress) {
    Collection<LineDate> dates = lineDates.of(line.id()).values();
    var wall = new WallClock(line.timeZone());
    Map<LineDate, Holdings> left = new LinkedHashMap<>();
    double done = 0;
    for (LineDate date : dates) {
      if (table.undo(date, upload)) {
        left.put(date, holdings(date, wall));
      }
      progress.report(++done / dates.size());
    }
    return () ->
        left.forEach(
            (date, holdings) -> {
              Departure departure = departures.locked(date.id());
              post(
                  departure,
                  departure.sales().entries() == date.entries() ? holdings : holdings(date, wall));
            });
  }

  /**
   * Moves a locked departure and its bookings to another timetable.
   *
   * @return the seats that are held on products without a successor. Their rows stay as they are
   */
  public int changeTimetable(Departure departure, Revision revision) {
    LineDate before = LineDate.of(departure);
    Network old = lineDates.network(before.revisionId());
    Network network = lineDates.network(revision.id());
    var successors = new Products(old, network);
    String[] renamed =
        old.products().stream()
            .map(Product::id)
            .filter(id -> !successors.of(id).product().equals(id))
            .toArray(String[]::new);
    table.move(
        before,
        renamed,
        Stream.of(renamed).map(id -> successors.of(id).product()).toArray(String[]::new));
    Holdings holdings =
        holdings(
            new LineDate(before.id(), before.date(), revision.id(), before.entries()),
            new WallClock(departure.rules().timeZone()));
    departure.changeTimetable(revision, network, holdings.tickets());
    post(departure, holdings);
    return holdings.stranded();
  }

  /** All that one date has sold, with the items of its own timetable. */
  @Transactional
  public SalesHistory history(LineDate date, ZoneId zone) {
    return Holdings.history(read(date, new WallClock(zone)).stream().map(Entry::sale));
  }

  private void post(Departure departure, Holdings holdings) {
    departure.sales().recount(holdings.tickets(), holdings.revenue());
    plans.watch(departure, clock.instant());
  }

  private Holdings holdings(LineDate date, WallClock wall) {
    return Holdings.of(read(date, wall).stream().map(Entry::sale), productsOf(date).count());
  }

  private List<Entry> read(LineDate date, WallClock wall) {
    return table.read(date, productsOf(date), wall);
  }

  private Products productsOf(LineDate date) {
    return products.get(date.revisionId(), revision -> new Products(lineDates.network(revision)));
  }
}
