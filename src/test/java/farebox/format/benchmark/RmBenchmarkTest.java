package farebox.format.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Period;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.format.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RmBenchmarkTest {

  private static final String INSTANCE =
      """
      # periods
      2
      # legs
      2
      1 0 3
      0 2 4
      # itineraries
      2
      1 0 0 24.0
      1 2 1 96.5
      # probabilities
      0\t[ 1 0 0 ]\t0.75\t[ 1 2 1 ]\t0.0
      1\t[ 1 2 1 ]\t0.5\t[ 1 0 0 ]\t2.5E-1
      """;

  @Test
  void routesSpokesThroughTheHubWithOneRequestAPeriod() {
    Scenario scenario = RmBenchmark.read("small.txt.gz", INSTANCE.getBytes(UTF_8));

    assertThat(scenario.name()).isEqualTo("small");
    assertThat(scenario.network().legs())
        .extracting(leg -> leg.cabins().get(0).seats())
        .containsExactly(3, 4);
    assertThat(scenario.network().products().get(1))
        .returns(new Route.Reserved(List.of("1-0", "0-2")), Product::route)
        .returns(new Pricing.Fares(List.of(96.5)), Product::pricing);
    assertThat(scenario.forecast().periods()).containsExactly(new Period(2, 1), new Period(1, 1));
    assertThat(scenario.forecast().segments())
        .extracting(Segment::arrivals)
        .containsExactly(List.of(0.75, 0.25), List.of(0.0, 0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 2 4|0 3 4|line 10: The itinerary needs a leg 0-2
          96.5|96,5|line 10: "96,5" stands where a fare should
          0.5|0.9|line 13: The probabilities add up to 1.15
          2.5E-1|''|line 13: The file ends
          2.5E-1|0 2|line 13: More follows
          """)
  void namesTheLineOfAFault(String old, String replacement, String message) {
    byte[] spoiled = INSTANCE.replace(old, replacement).getBytes(UTF_8);

    assertThat(Samples.faultsOf(() -> RmBenchmark.read("small.txt", spoiled)))
        .singleElement()
        .asString()
        .startsWith(message);
  }
}
