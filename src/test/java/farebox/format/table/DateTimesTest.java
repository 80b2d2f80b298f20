package farebox.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateTimesTest {

  private final TableFindings findings = new TableFindings();

  @ParameterizedTest(name = "{0} is {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-03-02|2026-03-02
          2026/3/2 8:05|2026-03-02T08:05
          2026年3月2日 18:05|2026-03-02T18:05
          20260302|2026-03-02
          20260302180507|2026-03-02T18:05:07
          20260302T1805Z|2026-03-02T18:05Z
          2026-03-02T18:05:07.123+01:00|2026-03-02T18:05:07+01:00
          2026-03-02 18:05:07+00|2026-03-02T18:05:07Z
          2026-03-02 18:05:07 -0500|2026-03-02T18:05:07-05:00
          2026-03-02T18:05+01:00[Europe/Paris]|2026-03-02T18:05+01:00
          2026-03-02 18:05:00 UTC|2026-03-02T18:05Z
          2026-03-02 18:05 GMT+5:30|2026-03-02T18:05+05:30
          2026-07-02 18:05 CEST|2026-07-02T18:05+02:00
          2026-03-02 24:00|2026-03-03T00:00
          2.3.2026 18.05|2026-03-02T18:05
          2. 3. 2026|2026-03-02
          Mo, 02.03.2026, 18:05 Uhr|2026-03-02T18:05
          3/15/2026 12:10 AM|2026-03-15T00:10
          15/3/2026 6:05:07 p.m.|2026-03-15T18:05:07
          02-MAR-26 18:00|2026-03-02T18:00
          02-MAR-26 06.05.07.000000 PM|2026-03-02T18:05:07
          02MAR26|2026-03-02
          02MAR2026:18:05:07|2026-03-02T18:05:07
          6 Apr 2026 15:14|2026-04-06T15:14
          Monday, March 2nd, 2026 at 6:05 PM|2026-03-02T18:05
          Mar 2, 2026|2026-03-02
          Mon, 02 Mar 2026 18:05:07 GMT|2026-03-02T18:05:07Z
          2026-Sept-02|2026-09-02
          2. März 2026|2026-03-02
          2 juil. 2026 18h05|2026-07-02T18:05
          2 de diciembre de 2026|2026-12-02
          1772474700|2026-03-02T18:05Z
          1772474700000|2026-03-02T18:05Z
          """)
  void readsWhatSalesSystemsWrite(String written, String meant) throws BadCellException {
    assertThat(first(written)).isEqualTo(meant);
    assertThat(findings.warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          03/04/2026|whether the day or the month comes first
          03/04/26 18:05|whether the day or the month comes first
          2026-02-30|no such day
          2026-03-02 25:00|cannot be read
          2026-03-02 18:05 IST|needs an offset
          2 Jui 2026|not a date
          2 March|not a date
          tomorrow|not a date
          """)
  void namesWhatIsAmbiguousOrWrong(String written, String words) {
    assertThatThrownBy(() -> first(written)).hasMessageContaining(words);
  }

  @Test
  void theWholeColumnSettlesTheOrder() throws BadCellException {
    assertThat(first("03/04/2026", "05/04/2026", "13/04/2026 10:00")).isEqualTo("2026-04-03");
    assertThat(first("03/04/2026", "04/13/2026")).isEqualTo("2026-03-04");
    assertThat(first("03/04/26", "28/04/26")).isEqualTo("2026-04-03");
    assertThat(first("26-04-03", "26-04-28")).isEqualTo("2026-04-03");
    assertThat(findings.warnings()).isEmpty();
    assertThatThrownBy(
            () -> reader("13/04/2026").read(Cell.of("04/14/2026"), CellAddress.ofTable("")))
        .hasMessageContaining("in another order");
  }

  @Test
  void aGuessIsNamed() throws BadCellException {
    assertThat(first("15.03.26")).isEqualTo("2026-03-15");
    assertThat(first("46083.75")).isEqualTo("2026-03-02T18:00");
    assertThat(findings.warnings())
        .extracting(CellFault::cause)
        .containsExactly(
            "\"15.03.26\" was read as 2026-03-15, with the year last.",
            "\"46083.75\" was read as 2026-03-02, as spreadsheets count days.");
  }

  private String first(String... column) throws BadCellException {
    return reader(column).read(Cell.of(column[0]), CellAddress.ofTable("")).toString();
  }

  private DateTimes reader(String... column) {
    return new DateTimes(() -> Stream.of(column).map(Cell::of), findings);
  }
}
