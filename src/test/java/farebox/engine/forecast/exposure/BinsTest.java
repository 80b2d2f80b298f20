package farebox.engine.forecast.exposure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 35, 730})
  void aBinHoldsItsStartButNotItsEnd(double horizon) {
    for (Bins bins :
        List.of(
            Bins.within(horizon, 0, List.of(horizon / 7)),
            Bins.daily(horizon),
            Bins.single(horizon))) {
      for (int bin = 0; bin < bins.count(); bin++) {
        assertThat(bins.at(bins.start(bin))).isEqualTo(bin);
        assertThat(bins.at(Math.nextUp(bins.end(bin)))).isEqualTo(bin);
      }
      assertThat(bins.at(Double.POSITIVE_INFINITY)).isZero();
      assertThat(bins.at(-1)).isEqualTo(bins.count() - 1);
    }
  }
}
