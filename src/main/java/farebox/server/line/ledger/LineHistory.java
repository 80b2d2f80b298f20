package farebox.server.line.ledger;

import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;

import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Service;
import farebox.engine.work.Progress;
import farebox.format.sales.AsOf;
import farebox.format.sales.SalesCollector;
import farebox.format.sales.SalesExport;
import farebox.format.table.Cell;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.LineDate;
import farebox.server.line.LineDates;
import farebox.server.line.WallClock;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a line's ledger as the history that {@code ./farebox price} would read from its files. */
@ApplicationScoped
public class LineHistory {

  private static final int TIMEOUT_SECONDS = 3600;

  private final SalesTable sales;
  private final LineOffers offers;
  private final LineDates lineDates;

  LineHistory(SalesTable sales, LineOffers offers, LineDates lineDates) {
    this.sales = sales;
    this.offers = offers;
    this.lineDates = lineDates;
  }

  /**
   * All that was known at one time, in the products of one of the line's timetables.
   *
   * @param loggedVersion the last of the line's own versions that counts as offers
   */
  @Transactional
  @TransactionConfiguration(timeout = TIMEOUT_SECONDS)
  public SalesExport read(
      Line line, long revisionId, Instant time, long loggedVersion, Progress progress) {
    var wall = new WallClock(line.timeZone());
    Network network = lineDates.network(revisionId);
    Collection<LineDate> dates = lineDates.of(line.id()).values();
    Map<Long, Products> byRevision = new HashMap<>();
    Function<LineDate, Products> products =
        date ->
            byRevision.computeIfAbsent(
                date.revisionId(), own -> new Products(lineDates.network(own), network));

    var collector =
        new SalesCollector(
            "sales", new AsOf(LocalDateTime.ofInstant(time, line.timeZone()), false));
    double done = 0;
    for (LineDate date : dates) {
      sales.read(date, products.apply(date), wall).stream()
          .map(Entry::sale)
          .filter(sale -> sale.item().productIndex() != Item.NO_PRODUCT)
          .forEach(collector::addDistinct);
      progress.report(++done / dates.size());
    }
    SalesHistory.Builder history = collector.finish();
    Function<LineDate, List<Offer>> log = offers.reader(line.id(), loggedVersion);
    for (LineDate date : dates) {
      for (Offer offer : log.apply(date)) {
        Item item = products.apply(date).of(offer.product());
        if (item.productIndex() != Item.NO_PRODUCT) {
          history.offer(history.item(item), date.day(), wall.time(offer.seenAt()), offer.price());
        }
      }
    }
    Set<String> services = network.services().stream().map(Service::id).collect(Collectors.toSet());
    Adjustments.of(line).events().stream()
        .filter(event -> event.service() == null || services.contains(event.service()))
        .forEach(history::event);
    return new SalesExport(history.build(), List.of(), collector.notes());
  }

  /** Writes the log of offers as CSV, a date at a time. */
  @Transactional
  @TransactionConfiguration(timeout = TIMEOUT_SECONDS)
  public void writeOffers(Line line, long loggedVersion, OutputStream out) throws IOException {
    Function<LineDate, List<Offer>> log = offers.reader(line.id(), loggedVersion);
    Collection<LineDate> dates = lineDates.of(line.id()).values();
    BiFunction<LocalDate, List<Offer>, List<List<Cell>>> rows =
        (date, own) ->
            Table.of("Offers", own)
                .text(
                    "Seen at",
                    offer ->
                        ISO_LOCAL_DATE_TIME.format(
                            LocalDays.dateTime(
                                new WallClock(line.timeZone()).time(offer.seenAt()))))
                .text("Travel date", offer -> date.toString())
                .text("Product", Offer::product)
                .number("Price", offer -> offer.price() == Offers.CLOSED ? null : offer.price())
                .build()
                .rows();
    Csv.write(
        Stream.concat(
            rows.apply(LocalDate.EPOCH, List.of()).stream(),
            dates.stream()
                .flatMap(date -> rows.apply(date.date(), log.apply(date)).stream().skip(1))),
        dates.stream()
            .map(LineDate::revisionId)
            .distinct()
            .flatMap(id -> lineDates.network(id).products().stream())
            .map(Product::id),
        out);
  }
}
