package farebox.server.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.format.document.Document;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CronTest {

  @ParameterizedTest
  @CsvSource({
    "0 3 * * *,      Asia/Tokyo,   2031-01-01T18:00:00Z,   2031-01-02T18:00:00Z",
    "0 3 * * *,      Europe/Paris, 2031-03-29T02:00:00Z,   2031-03-30T01:00:00Z",
    "30 2 * * *,     Europe/Paris, 2031-10-26T00:30:00Z,   2031-10-27T01:30:00Z",
    "30 2 * * 0,     Europe/Paris, 2031-03-23T01:30:00Z,   2031-03-30T01:00:00Z",
    "30 2 * * 0,     Europe/Paris, 2031-03-30T01:00:00Z,   2031-04-06T00:30:00Z",
    "30 * * * *,     Europe/Paris, 2031-10-26T00:30:00Z,   2031-10-26T01:30:00Z",
    "0 0 13 * 5,     UTC,          2031-01-01T00:00:00Z,   2031-01-03T00:00:00Z",
    "0 0 0 13 * 5,   UTC,          2031-01-01T00:00:00Z,   2031-06-13T00:00:00Z",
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

  /** These zones skip an hour at two, an hour at midnight, half an hour, and two hours. */
  @ParameterizedTest
  @ValueSource(
      strings = {"America/New_York", "America/Santiago", "Australia/Lord_Howe", "Antarctica/Troll"})
  void aDailyTimeComesOnceOnEveryDayOfTheYear(ZoneId zone) {
    LocalDate first = LocalDate.of(2031, 1, 1);
    for (String time : List.of("0 0", "30 0", "15 1", "0 2", "15 2", "0 3", "30 23")) {
      var cron = new Cron(time + " * * *", zone);
      Instant start = cron.after(first.atStartOfDay(zone).toInstant().minusSeconds(1));

      assertThat(
              Stream.iterate(start, cron::after)
                  .limit(365)
                  .map(next -> LocalDate.ofInstant(next, zone)))
          .as(time)
          .containsExactlyElementsOf(first.datesUntil(first.plusYears(1)).toList());
    }
  }
}
