package farebox.engine.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.controls.Controls;
import farebox.engine.controls.Controls.Fare;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PriceTableTest {
  private static final Controls EARLY =
      new Controls(
          List.of(List.of(new Fare(9.99, 200, 100), new Fare(0.1 + 0.2, 0, 300)), List.of()));
  private static final Controls LATE =
      new Controls(List.of(List.of(), List.of(new Fare(30, 0, Integer.MAX_VALUE))));
  private static final PriceTable TABLE =
      PriceTable.of(List.of(new PriceTable.Slice(10, EARLY), new PriceTable.Slice(2.5, LATE)));

  @Test
  void aSliceHoldsFromItsStartAndTheOuterOnesHoldBeyond() {
    PriceTable read = PriceTable.fromBytes(TABLE.toBytes());

    assertThat(Stream.of(99.0, 10.0, 2.51, 2.5, 0.0).map(read::controlsAt))
        .containsExactly(EARLY, EARLY, EARLY, LATE, LATE);
  }

  @Test
  void refusesAVersionThatItDoesNotKnow() {
    assertThatThrownBy(() -> PriceTable.fromBytes(new byte[] {2}))
        .hasMessageContaining("version 2");
  }

  @Test
  void twelveThousandFaresTakeUnderThreeBytesEach() {
    var random = new Random(1);
    List<List<Fare>> fares = new ArrayList<>();
    for (int product = 0; product < 3000; product++) {
      int left = 4 + random.nextInt(50);
      int cheapest = random.nextInt(20);
      fares.add(
          IntStream.of(3, 2, 1, 0)
              .mapToObj(
                  step ->
                      new Fare(
                          19.99 + cheapest - 5 * step, step * left / 4, left - step * left / 4))
              .toList());
    }
    var controls = new Controls(fares);

    byte[] stored = PriceTable.of(controls).toBytes();

    assertThat(stored).hasSizeLessThan(36_000);
    assertThat(PriceTable.fromBytes(stored).controlsAt(3)).isEqualTo(controls);
  }
}
