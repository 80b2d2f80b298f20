package farebox.engine.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FareLadderTest {
  @Test
  void risesInEqualRatiosThroughTheFallbackFare() {
    assertThat(new FareLadder(5, 99).fares(new Tariff.Step(0, 10, 22, 40)))
        .containsExactly(9.99, 13.99, 21.99, 27.99, 39.99);
  }

  @Test
  void alwaysAscendsAboveZeroAndHoldsTodaysPrice() {
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] prices = random.doubles(3, 0, trial % 2 == 0 ? 3 : 200).sorted().toArray();
      var ladder = new FareLadder(1 + random.nextInt(10), 33 * random.nextInt(4));

      assertThat(ladder.fares(new Tariff.Step(0, prices[0], prices[1], prices[2])))
          .isSorted()
          .doesNotHaveDuplicates()
          .allMatch(fare -> fare > 0)
          .contains(ladder.ended(prices[1]));
    }
  }
}
