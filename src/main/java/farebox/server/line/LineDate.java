package farebox.server.line;

import farebox.engine.history.LocalDays;
import farebox.server.departure.Departure;
import java.time.LocalDate;
import java.util.Objects;

/**
 * What long work needs of one of a line's departures. Unlike the entity, it cannot be mistaken for
 * the departure as it stands once that is locked.
 *
 * @param id the departure's
 * @param entries the number of its last single booking or cancellation
 */
public record LineDate(long id, LocalDate date, long revisionId, long entries) {

  public static LineDate of(Departure departure) {
    return new LineDate(
        departure.id(),
        Objects.requireNonNull(departure.travelDate()),
        departure.revisionId(),
        departure.sales().entries());
  }

  public int day() {
    return LocalDays.day(date);
  }
}
