package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.format.document.Document;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepartureRequestTest {
  @ParameterizedTest
  @CsvSource({
    // The clocks skip 02:30 on the first day, and then on the second.
    "2031-03-30T02:30,       2031-03-31, 2031-03-30T01:30:00Z, 2031-03-31T00:30:00Z",
    "2031-03-29T02:30,       2031-03-30, 2031-03-29T01:30:00Z, 2031-03-30T01:30:00Z",
    // They show it twice on the first day, and the offset chooses.
    "2031-10-26T02:30,       2031-10-27, 2031-10-26T00:30:00Z, 2031-10-27T01:30:00Z",
    "2031-10-26T02:30+01:00, 2031-10-27, 2031-10-26T01:30:00Z, 2031-10-27T01:30:00Z",
    "2031-03-29T23:30:00Z,   2031-03-31, 2031-03-29T23:30:00Z, 2031-03-30T22:30:00Z"
  })
  void aRangeKeepsTheLocalTimeThatWasTyped(
      String departsAt, String lastDay, Instant first, Instant second) {
    byte[] body =
        """
        {"scenario": 1, "policy": "auto", "departsAt": "%s", "lastDay": "%s", "timeZone": "Europe/Paris"}"""
            .formatted(departsAt, lastDay)
            .getBytes(StandardCharsets.UTF_8);
    Instant now = Instant.parse("2031-01-01T00:00:00Z");

    assertThat(Document.read(body, value -> DepartureRequest.read(value, now)).times())
        .containsExactly(first, second);
  }
}
