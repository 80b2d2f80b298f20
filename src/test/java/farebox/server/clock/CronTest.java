package farebox.server.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.format.document.Document;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CronTest {

  @ParameterizedTest
  @CsvSource({
    "0 3 * * *,      Asia/Tokyo,   2031-01-01T18:00:00Z,   2031-01-02T18:00:00Z",
    "0 3 * * *,      Europe/Paris, 2031-03-29T02:00:00Z,   2031-03-30T01:00:00Z",
    "30 2 * * *,     Europe/Paris, 2031-10-26T00:30:00Z,   2031-10-27T01:30:00Z",
    "0 0 * * 1,      UTC,          2031-01-01T00:00:00Z,   2031-01-06T00:00:00Z",
    "*/10 * * * * *, UTC,          2031-01-01T00:00:10.5Z, 2031-01-01T00:00:20Z"
  })
  void namesTheNextTimeOnItsZonesClocks(String cron, ZoneId zone, Instant now, Instant next) {
    assertThat(new Cron(cron, zone).after(now)).isEqualTo(next);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "nightly", "0 3 * *", "61 * * * *", "1- * * * *", "*/0 * * * *"})
  void refusesWhatNamesNoTime(String cron) {
    byte[] json = ('"' + cron + '"').getBytes(StandardCharsets.UTF_8);

    assertThatThrownBy(() -> Document.read(json, Cron::expression))
        .hasMessageContaining("no cron expression");
  }
}
