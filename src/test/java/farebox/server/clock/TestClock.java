package farebox.server.clock;

import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusMock;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicInteger;

/** A clock that stands still until a test moves it. It lasts for one test. */
public final class TestClock extends Clock {
  private static final AtomicInteger YEAR = new AtomicInteger(2020);

  private volatile Instant now;

  private TestClock(Instant now) {
    this.now = now;
  }

  /** Starts on a New Year's Day before any clock so far, so other tests' departures stay asleep. */
  public static TestClock install() {
    return installIn(YEAR.decrementAndGet());
  }

  /** For a test that needs a modern date, and so takes away all that it puts on sale. */
  public static TestClock installIn(int year) {
    var clock = new TestClock(Instant.parse(year + "-01-01T00:00:00Z"));
    QuarkusMock.installMockForType(clock, Clock.class);
    return clock;
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.fixed(now, zone);
  }

  /** Moves to a time, and starts what is due then. */
  public void set(Instant time) {
    now = time;
    Arc.container().select(DueWorkPoller.class).get().poll();
  }

  public void pass(Duration time) {
    set(now.plus(time));
  }
}
