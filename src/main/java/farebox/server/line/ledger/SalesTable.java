package farebox.server.line.ledger;

import farebox.format.sales.SaleRow;
import farebox.server.database.BulkInsert;
import farebox.server.line.LineDate;
import farebox.server.line.WallClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hibernate.StatelessSession;
import org.hibernate.query.MutationQuery;
import org.jspecify.annotations.Nullable;

/** Reads and writes the bookings of a line's departures as the rows of an export, in bulk. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class SalesTable {

  private static final String ROWS =
      """
      select id, upload_id is not null, reference, ticket, product,
        case when booking_timed then date_part('epoch', booked_at) else 'NaN' end,
        seats, price, currency,
        case when cancelled_at is null then 'Infinity'
          when cancellation_timed then date_part('epoch', cancelled_at) else 'NaN' end,
        coalesce(posted_price, price)
      from booking where departure_id = ? and replaced_by is null order by id
      """;

  private static final BulkInsert INSERT =
      new BulkInsert(
          "booking",
          "departure_id, upload_id, reference, ticket, product, seats, price, currency, booked_at, booking_timed, cancelled_at, cancellation_timed, posted_price, first_entry, last_entry");

  private static final String MOVE =
      """
      update booking b set product = m.successor from unnest(?2, ?3) as m (product, successor)
      where b.departure_id = ?1 and b.product = m.product
      """;

  /** A booking that was cancelled by itself meanwhile stays so. */
  private static final String KEEP_CANCELLATIONS =
      """
      update booking old set cancelled_at = new.cancelled_at, cancelled_by = new.cancelled_by,
        cancellation_timed = true, last_entry = new.last_entry
      from booking new
      where old.departure_id = ?1 and old.replaced_by = ?2 and old.cancelled_at is null
        and new.departure_id = ?1 and new.upload_id = ?2 and new.reference = old.reference and new.last_entry > 0
      """;

  private final StatelessSession session;
  private final Clock clock;

  SalesTable(StatelessSession session, Clock clock) {
    this.session = session;
    this.clock = clock;
  }

  /** A departure's rows, in the order in which they came. */
  List<Entry> read(LineDate date, Products products, WallClock wall) {
    return session.doReturningWork(
        connection -> {
          try (PreparedStatement query = connection.prepareStatement(ROWS)) {
            query.setLong(1, date.id());
            List<Entry> entries = new ArrayList<>();
            try (ResultSet row = query.executeQuery()) {
              while (row.next()) {
                var sale =
                    new SaleRow(
                        entries.size(),
                        row.getString(3),
                        row.getString(4),
                        products.of(row.getString(5)),
                        date.day(),
                        wall.time(row.getDouble(6)),
                        row.getInt(7),
                        row.getDouble(8),
                        row.getString(9),
                        wall.time(row.getDouble(10)),
                        row.getDouble(11));
                entries.add(new Entry(row.getLong(1), sale, row.getBoolean(2)));
              }
            }
            return entries;
          }
        });
  }

  void insert(LineDate date, long upload, List<SaleRow> rows, WallClock wall) {
    Instant now = clock.instant();
    DoubleFunction<Instant> stored = time -> Double.isNaN(time) ? now : wall.instant(time);
    Function<SaleRow, @Nullable Object[]> values =
        sale ->
            new @Nullable Object[] {
              date.id(),
              upload,
              sale.reference(),
              sale.ticket(),
              sale.item().product(),
              sale.seats(),
              sale.price(),
              sale.currency(),
              stored.apply(sale.bookedAt()),
              !Double.isNaN(sale.bookedAt()),
              sale.isCancelled() ? stored.apply(sale.cancelledAt()) : null,
              !Double.isNaN(sale.cancelledAt()),
              Double.compare(sale.postedPrice(), sale.price()) == 0 ? null : sale.postedPrice(),
              0,
              0
            };
    if (!rows.isEmpty()) {
      session.doWork(connection -> INSERT.write(connection, rows, values));
    }
  }

  void markReplaced(long[] ids, long upload) {
    if (ids.length > 0) {
      update(
          "update booking set replaced_by = ?1 from unnest(?2) as r (id) where booking.id = r.id",
          upload,
          ids);
    }
  }

  /** Reverses all that an upload did to a departure's rows, and says whether it did anything. */
  boolean undo(LineDate date, long upload) {
    update(KEEP_CANCELLATIONS, date.id(), upload);
    int deleted =
        update("delete from booking where departure_id = ?1 and upload_id = ?2", date.id(), upload);
    update(
        "update booking set replaced_by = null where departure_id = ?1 and replaced_by = ?2",
        date.id(),
        upload);
    return deleted > 0;
  }

  /** Gives the rows of each of these products the product at the same position of the others. */
  void move(LineDate date, String[] products, String[] successors) {
    update(MOVE, date.id(), products, successors);
  }

  private int update(String statement, Object... parameters) {
    MutationQuery query = session.createNativeMutationQuery(statement);
    for (int at = 0; at < parameters.length; at++) {
      query.setParameter(at + 1, parameters[at]);
    }
    return query.executeUpdate();
  }
}
