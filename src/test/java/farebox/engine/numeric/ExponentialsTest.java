package farebox.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExponentialsTest {

  @Test
  void agreesWithTheLibraryToElevenDigits() {
    double[] arguments = new Random(1).doubles(10_000, -300, 300).toArray();
    double[] values = arguments.clone();

    Exponentials.inPlace(values);

    assertThat(IntStream.range(0, values.length))
        .allMatch(at -> Math.abs(values[at] / Math.exp(arguments[at]) - 1) < 1e-11);
  }

  @Test
  void vanishesAndOverflowsAtTheEnds() {
    double[] values = {Double.NEGATIVE_INFINITY, -1e9, 0, 1e9};

    Exponentials.inPlace(values);

    assertThat(values).containsExactly(0, 0, 1, Double.POSITIVE_INFINITY);
  }
}
