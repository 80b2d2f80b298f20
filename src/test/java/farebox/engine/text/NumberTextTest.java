package farebox.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1234.56             | 1234.56 | 1,235      | 1,234.6      | 123,456%
          0.30000000000000004 | 0.3     | 0          | 0.3          | 30%
          -2.5                | -2.5    | −3         | −2.5         | −250%
          -0.004              | -0.004  | 0          | 0.0          | 0%
          1e6                 | 1000000 | 1,000,000  | 1,000,000.0  | 100,000,000%
          """)
  void writesPlainAndRoundedNumbers(
      double value, String plain, String whole, String tenths, String percent) {
    assertThat(NumberText.plain(value)).isEqualTo(plain);
    assertThat(NumberText.whole(value)).isEqualTo(whole);
    assertThat(NumberText.tenths(value)).isEqualTo(tenths);
    assertThat(NumberText.percent(value)).isEqualTo(percent);
  }

  @ParameterizedTest
  @CsvSource({
    "1.2, coach, 1 coach",
    "2, coach, 2 coaches",
    "0, policy, 0 policies",
    "3, day, 3 days",
    "2, bus, 2 buses"
  })
  void countsWithTheRightPlural(double count, String noun, String text) {
    assertThat(NumberText.count(count, noun)).isEqualTo(text);
  }

  @Test
  void writesADashForNoValue() {
    assertThat(List.of(NumberText.whole(null), NumberText.finePercent(null)))
        .containsOnly(NumberText.DASH);
  }
}
