package farebox.server.departure;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Converts between instants and the engine's days before departure. */
public record DepartureTime(Instant departsAt) {
  private static final double MICROS_A_DAY = 86_400e6;

  /** Never below 0. */
  public double daysLeft(Instant time) {
    return Math.max(0, ChronoUnit.MICROS.between(time, departsAt)) / MICROS_A_DAY;
  }

  /** The first instant with no more than so many days left; null for {@link Control#NEVER}. */
  public @Nullable Instant when(double days) {
    if (days < 0) {
      return null;
    }
    long micros = Math.round(days * MICROS_A_DAY);
    return departsAt.minus(micros / MICROS_A_DAY > days ? micros - 1 : micros, ChronoUnit.MICROS);
  }

  public boolean isOver(Instant now) {
    return !now.isBefore(departsAt);
  }
}
