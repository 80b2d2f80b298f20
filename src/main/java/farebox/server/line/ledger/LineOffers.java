package farebox.server.line.ledger;

import farebox.engine.history.LocalDays;
import farebox.format.sales.OfferRow;
import farebox.server.database.BulkInsert;
import farebox.server.line.Line;
import farebox.server.line.LineDate;
import farebox.server.line.LineDates;
import farebox.server.line.WallClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** A line's log of offers: those that were uploaded, and those that it published itself. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LineOffers {

  /** Stands for the uploaded offers alone, where a version is asked for. */
  private static final long NONE_OF_ITS_OWN = 0;

  private static final String ROWS =
      """
      select product, seen_at, price from offer
      where departure_id = ?1 and (upload_id is not null or (version <= ?2 and seen_at > ?3)) order by id
      """;

  private static final String OF_THE_LINE =
      "departure_id in (select id from departure where line_id = ?1)";

  private static final BulkInsert INSERT =
      new BulkInsert("offer", "departure_id, product, seen_at, price, upload_id, version");

  private final StatelessSession session;
  private final LineDates lineDates;

  LineOffers(StatelessSession session, LineDates lineDates) {
    this.session = session;
    this.lineDates = lineDates;
  }

  /** What recording an export would do. */
  public RowCounts preview(Line line, List<OfferRow> export) {
    return merge(line, export, lineDates.of(line.id()), (date, added) -> {});
  }

  /** Writes the rows that the log lacks. Rows alike count as often as it or the export has them. */
  public RowCounts record(Line line, long upload, List<OfferRow> export) {
    Stream<LocalDate> dates =
        export.stream().mapToInt(OfferRow::travelDay).distinct().mapToObj(LocalDays::date);
    return merge(
        line,
        export,
        lineDates.including(line, dates),
        (date, added) -> insert(Objects.requireNonNull(date).id(), added, upload, null));
  }

  private RowCounts merge(
      Line line,
      List<OfferRow> export,
      Map<LocalDate, LineDate> dates,
      BiConsumer<@Nullable LineDate, List<Offer>> writer) {
    var wall = new WallClock(line.timeZone());
    long added = 0;
    for (List<OfferRow> rows :
        export.stream().collect(Collectors.groupingBy(OfferRow::travelDay)).values()) {
      LineDate date = dates.get(LocalDays.date(rows.get(0).travelDay()));
      Map<Offer, Integer> known = new HashMap<>();
      if (date != null) {
        read(date, NONE_OF_ITS_OWN, Instant.EPOCH)
            .forEach(offer -> known.merge(offer, 1, Integer::sum));
      }
      List<Offer> unknown =
          rows.stream()
              .map(row -> new Offer(row.item().product(), wall.instant(row.seenAt()), row.price()))
              .filter(offer -> known.merge(offer, -1, Integer::sum) < 0)
              .toList();
      writer.accept(date, unknown);
      added += unknown.size();
    }
    return new RowCounts(added, 0, 0, export.size() - added);
  }

  public void undo(long line, long upload) {
    session
        .createNativeMutationQuery("delete from offer where upload_id = ?2 and " + OF_THE_LINE)
        .setParameter(1, line)
        .setParameter(2, upload)
        .executeUpdate();
  }

  /** Logs the prices that a version of the line's controls put on sale. */
  public void log(long departure, long version, List<Offer> offers) {
    insert(departure, offers, null, version);
  }

  /**
   * Reads the log by date. The sales system knows best what it offered, so the line's own versions
   * count only from the last uploaded offer on.
   *
   * @param version the last of the line's own versions to be read
   */
  public Function<LineDate, List<Offer>> reader(long line, long version) {
    Instant lastUploaded =
        session
            .createNativeQuery(
                "select max(seen_at) from offer where upload_id is not null and " + OF_THE_LINE,
                Instant.class)
            .setParameter(1, line)
            .uniqueResultOptional()
            .orElse(Instant.EPOCH);
    return date -> read(date, version, lastUploaded);
  }

  private List<Offer> read(LineDate date, long version, Instant ownAfter) {
    return session
        .createNativeQuery(ROWS, Offer.class)
        .setParameter(1, date.id())
        .setParameter(2, version)
        .setParameter(3, ownAfter)
        .list();
  }

  private void insert(
      long departure, List<Offer> offers, @Nullable Long upload, @Nullable Long version) {
    Function<Offer, @Nullable Object[]> values =
        offer ->
            new @Nullable Object[] {
              departure, offer.product(), offer.seenAt(), offer.price(), upload, version
            };
    if (!offers.isEmpty()) {
      session.doWork(connection -> INSERT.write(connection, offers, values));
    }
  }

  /** All that the log has of some products on one date. */
  @Transactional
  public List<Offer> of(LineDate date, String[] products) {
    return session
        .createNativeQuery(
            "select product, seen_at, price from offer where departure_id = ?1 and product = any(?2) order by seen_at, id",
            Offer.class)
        .setParameter(1, date.id())
        .setParameter(2, products)
        .list();
  }
}
