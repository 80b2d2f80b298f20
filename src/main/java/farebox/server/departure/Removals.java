package farebox.server.departure;

import farebox.server.web.HttpProblem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;

/**
 * Removes departures that were made by mistake. One that ever had a booking is kept as a record.
 */
@ApplicationScoped
@Transactional
public class Removals {
  private static final String WITHOUT_BOOKINGS =
      "not exists (select 1 from Booking b where b.departureId = d.id)";

  private final Departures departures;

  Removals(Departures departures) {
    this.departures = departures;
  }

  /** How many departures of a series were removed, and how many are kept for their bookings. */
  public record Removed(long removed, long kept) {}

  public void remove(long id) {
    Departure departure = departures.locked(id);
    Departures.requireStandAlone(departure);
    if (Departure.count("from Departure d where d.id = ?1 and " + WITHOUT_BOOKINGS, id) == 0) {
      throw HttpProblem.of(409, "has-bookings", "A departure with bookings is kept as a record.")
          .exception();
    }
    departure.delete();
  }

  /** Removes a departure and all that were made with it. */
  public Removed removeSeries(long id) {
    Long series = departures.row(id).seriesId();
    if (series == null) {
      remove(id);
      return new Removed(1, 0);
    }
    // Locking them first means that no booking is under way when they are checked.
    int all =
        Departure.find("seriesId = ?1 order by id", series)
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .list()
            .size();
    long removed =
        Departure.delete("from Departure d where d.seriesId = ?1 and " + WITHOUT_BOOKINGS, series);
    return new Removed(removed, all - removed);
  }

  /** How many departures {@link #removeSeries} would remove; 0 if this one is of no series. */
  public long removableInSeries(Departure departure) {
    Long series = departure.seriesId();
    return series == null
        ? 0
        : Departure.count("from Departure d where d.seriesId = ?1 and " + WITHOUT_BOOKINGS, series);
  }
}
