package farebox.server.clock;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The time by which departures and schedules go. Tests put their own in its place. */
@ApplicationScoped
public class Timekeeper {

  /** To the microsecond, which is what PostgreSQL keeps. */
  public Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }
}
