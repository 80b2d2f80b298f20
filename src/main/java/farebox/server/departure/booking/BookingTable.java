package farebox.server.departure.booking;

import farebox.server.database.BulkInsert;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.PreparedStatement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes bookings where speed matters: many at once, each time in one statement, and the
 * single ones of a sales system. The bookings are not managed by Hibernate, so a change to one is
 * stored only by these methods.
 */
@ApplicationScoped
@Transactional
class BookingTable {
  private static final String COLUMNS =
      "departure_id, reference, product, seats, price, booked_at, booked_by, cancelled_at, cancelled_by, first_entry, last_entry";

  private static final BulkInsert INSERT = new BulkInsert("booking", COLUMNS);

  private static final String INSERT_IF_NEW =
      """
      insert into booking (%s) select %s
      where not exists (select from booking where departure_id = ? and reference = ? and replaced_by is null)
      """
          .formatted(COLUMNS, COLUMNS.replaceAll("\\w+", "?"));

  private static final String CANCEL =
      """
      update booking b set cancelled_at = ?1, cancelled_by = ?2, last_entry = c.entry
      from unnest(?3, ?4) as c (id, entry) where b.id = c.id
      """;

  private final StatelessSession session;

  BookingTable(StatelessSession session) {
    this.session = session;
  }

  /** The bookings of a departure whose last entry has at least this number; all of them for 0. */
  List<Booking> from(long departure, long entry) {
    return session
        .createSelectionQuery(
            "from Booking where departureId = ?1 and lastEntry >= ?2", Booking.class)
        .setParameter(1, departure)
        .setParameter(2, entry)
        .list();
  }

  /** The bookings of a departure that are new or have changed since all were read. */
  List<Booking> changedSince(long departure, List<Booking> read) {
    // A booking that arrives cancelled makes no entry, so only its id shows that it is new.
    return session
        .createSelectionQuery(
            "from Booking where departureId = ?1 and (lastEntry > ?2 or (lastEntry = 0 and id > ?3))",
            Booking.class)
        .setParameter(1, departure)
        .setParameter(2, read.stream().mapToLong(booking -> booking.lastEntry).max().orElse(0))
        .setParameter(3, read.stream().mapToLong(Booking::id).max().orElse(0))
        .list();
  }

  /**
   * Stores a booking of a locked departure. False, and nothing is stored, if its reference is used.
   */
  boolean insertIfNew(Booking booking) {
    @Nullable Object[] values = values(booking);
    return Booking.getSession()
        .doReturningWork(
            connection -> {
              try (PreparedStatement insert = connection.prepareStatement(INSERT_IF_NEW)) {
                for (int at = 0; at < values.length; at++) {
                  // The driver takes no instants.
                  insert.setObject(
                      at + 1,
                      values[at] instanceof Instant time
                          ? time.atOffset(ZoneOffset.UTC)
                          : values[at]);
                }
                insert.setLong(values.length + 1, booking.departureId);
                insert.setString(values.length + 2, booking.reference);
                return insert.executeUpdate() > 0;
              }
            });
  }

  void insert(List<Booking> bookings) {
    session.doWork(connection -> INSERT.write(connection, bookings, BookingTable::values));
  }

  private static @Nullable Object[] values(Booking booking) {
    return new @Nullable Object[] {
      booking.departureId,
      booking.reference,
      booking.product,
      booking.seats,
      booking.price,
      booking.bookedAt,
      booking.bookedBy,
      booking.cancelledAt,
      booking.cancelledBy,
      booking.firstEntry,
      booking.lastEntry
    };
  }

  /** Stores the cancellations of bookings that one ledger has cancelled, so at one time. */
  void cancel(List<Booking> bookings) {
    if (!bookings.isEmpty()) {
      session
          .createNativeMutationQuery(CANCEL)
          .setParameter(1, bookings.get(0).cancelledAt)
          .setParameter(2, bookings.get(0).cancelledBy, String.class)
          .setParameter(3, bookings.stream().mapToLong(Booking::id).toArray())
          .setParameter(4, bookings.stream().mapToLong(booking -> booking.lastEntry).toArray())
          .executeUpdate();
    }
  }
}
