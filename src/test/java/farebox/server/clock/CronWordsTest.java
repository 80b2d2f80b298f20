package farebox.server.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.web.FormDocument;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CronWordsTest {
  private static FormDocument form(String repeat) {
    return new FormDocument()
        .fill("repeat", repeat)
        .fill("at", "03:05")
        .fill("weekday", "7")
        .fill("monthDay", "15")
        .fill("cron", "0 3 1 * 1");
  }

  /** The times are the first after Saturday, 3 January 2026, at noon. */
  @ParameterizedTest
  @CsvSource({
    "daily, Every day at 03:05, 2026-01-04T03:05:00Z",
    "weekdays, Monday to Friday at 03:05, 2026-01-05T03:05:00Z",
    "weekly, Every Sunday at 03:05, 2026-01-04T03:05:00Z",
    "monthly, On day 15 of each month at 03:05, 2026-01-15T03:05:00Z",
    "cron, 0 3 1 * 1, 2026-01-05T03:00:00Z"
  })
  void choicesFireWhenTheirWordsSay(String repeat, String words, Instant first) {
    FormDocument form = form(repeat);

    CronWords.fillIn(form);

    assertThat(CronWords.cronInWords(form.value("cron"))).isEqualTo(words);
    assertThat(new Cron(form.value("cron"), Cron.UTC).after(Instant.parse("2026-01-03T12:00:00Z")))
        .isEqualTo(first);
  }

  @Test
  void refusesADayThatSomeMonthsLack() {
    assertThatThrownBy(
            () -> CronWords.fillIn(form("monthly").fill("monthDay", "31").fill("at", "")))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e ->
                assertThat(e.faults())
                    .extracting(Fault::place)
                    .containsExactly("Day of the month", "At"));
  }
}
