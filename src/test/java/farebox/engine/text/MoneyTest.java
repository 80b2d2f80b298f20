package farebox.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JPY | 4412345.6 | ¥4,412,346  | ¥4,412,346  | ¥4.41M
          JPY | 127614412 | ¥127,614,412 | ¥127,614,412 | ¥127.6M
          EUR | 14.99     | €14.99      | €14.99      | €14.99
          EUR | 999960.25 | €999,960.25 | €999,960    | €1M
          USD | -25300    | −$25,300.00 | −$25,300    | −$25.3k
          USD | -0.001    | $0.00       | $0.00       | $0.00
          CHF | 1234.5    | CHF 1,234.50 | CHF 1,234.50 | CHF 1,235
          ZZZ | 2         | ZZZ 2.00    | ZZZ 2.00    | ZZZ 2.00
          """)
  void writesPricesTotalsAndBriefAmounts(
      String currency, double amount, String price, String total, String brief) {
    Money money = Money.in(currency);

    assertThat(money.price(amount)).isEqualTo(price);
    assertThat(money.total(amount)).isEqualTo(total);
    assertThat(money.brief(amount)).isEqualTo(brief);
  }
}
