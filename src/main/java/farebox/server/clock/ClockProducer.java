package farebox.server.clock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Duration;

/** Provides the {@link Clock} that every bean takes the time from, and that tests replace. */
final class ClockProducer {
  private ClockProducer() {}

  /** It ticks in microseconds, as PostgreSQL does, so a time is the same after it is stored. */
  @Produces
  @ApplicationScoped
  static Clock clock() {
    return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
  }
}
