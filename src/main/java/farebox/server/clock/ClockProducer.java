package farebox.server.clock;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Provides the {@link Clock} that every bean takes the time from, and that tests replace. */
final class ClockProducer {
  private ClockProducer() {}

  /**
   * It ticks in microseconds, as PostgreSQL does, so a time is the same after it is stored.
   *
   * @param file one that holds the time, for rehearsing a season; by default the machine's time
   *     counts
   */
  @Produces
  @ApplicationScoped
  static Clock clock(@ConfigProperty(name = "farebox.clock-file") Optional<Path> file) {
    Clock source =
        file.map(path -> ((InstantSource) () -> timeIn(path)).withZone(ZoneOffset.UTC))
            .orElse(Clock.systemUTC());
    return Clock.tick(source, Duration.ofNanos(1000));
  }

  private static Instant timeIn(Path file) {
    try {
      return Instant.parse(Files.readString(file).strip());
    } catch (IOException | DateTimeException unreadable) {
      throw new IllegalStateException(
          file + " must hold a time such as 2031-05-17T03:00:00Z", unreadable);
    }
  }
}
