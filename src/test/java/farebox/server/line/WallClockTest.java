package farebox.server.line;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.history.LocalDays;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallClockTest {

  @ParameterizedTest
  @CsvSource({
    "Europe/Paris, 2026-03-29T02:00",
    "Europe/Paris, 2026-03-29T02:59:59",
    "Europe/Paris, 2026-03-29T03:00",
    "Europe/Paris, 2026-10-25T02:30",
    "America/Santiago, 2026-09-06T00:00",
    "Asia/Kolkata, 2026-01-01T00:00"
  })
  void readsBackWhatWasStoredWhereTheClocksChange(ZoneId zone, LocalDateTime written) {
    var wall = new WallClock(zone);
    Instant stored = wall.instant(LocalDays.time(written));

    assertThat(wall.time(stored)).isEqualTo(LocalDays.time(written));
    assertThat(wall.time(stored.getEpochSecond() + stored.getNano() / 1e9))
        .isEqualTo(LocalDays.time(written));
  }
}
