package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DepartureTimeTest {

  /** A job that started an instant short of its checkpoint would find nothing to review. */
  @Test
  void aCheckpointFallsDueAtTheFirstInstantThatReachesIt() {
    var countdown = new DepartureTime(Instant.parse("2031-05-17T08:30:00Z"));

    for (double days : new Random(1).doubles(10_000, 0, 400).toArray()) {
      Instant due = countdown.when(days);
      assertThat(countdown.daysLeft(due)).isLessThanOrEqualTo(days);
      assertThat(countdown.daysLeft(due.minus(1, ChronoUnit.MICROS))).isGreaterThan(days);
    }
  }
}
