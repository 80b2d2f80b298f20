package farebox.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Fault;
import farebox.format.Samples;
import farebox.format.scenario.ScenarioJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {

  @ParameterizedTest(name = "{2}: {3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'EUR'|'euro'|currency|no currency code
          'Every field'|' '|name|empty
          'Every field'|'a\\u0000b'|name|control character
          {'id': 'IC'}|{'id': 'IC'}, {'id': 'IC'}|network.services[1].id|also called "IC"
          'max': 10|'max': 0|network.services[1].coaches.max|1 or more
          'maxUnreserved': 6|'maxUnreserved': 1|network.services[1].coaches.maxUnreserved|2 or more
          'standingExponent': 1.5|'standingExponent': 0.5|network.services[1].coaches.standingExponent|1 or more
          'service': 'IC'|'service': 'ic'|network.legs[0].service|Did you mean "IC"?
          'second': 12.5|'second': 1200.5|network.legs[0].blocked.second|at most 1200
          , 'seats': {'first': 40, 'second': 200}||network.legs[1].seats|has no seats
          'to': 'Bern'}|'to': 'Bern', 'seats': {'standard': 1}}|network.legs[2].seats|from its coaches
          'legs': ['IC:1']|'legs': ['IC:1', 'IC:1']|network.products[0].legs[1]|twice
          'legs': ['IC:1']|'legs': ['RE:1']|network.products[0].cabin|standard
          'cabin': 'first'|'cabin': 'frist'|network.products[2].cabin|Did you mean "first"?
          [9.99, 14.99, 19.99]|[]|network.products[0].fares|no fare
          'minPrice': 5|'minPrice': 95|network.products[1].maxPrice|below the lowest
          'share': 1|'share': 0.99|network.products[3].unreserved|add up to 0.99
          'legs': ['RE:1']|'legs': []|network.products[3].unreserved[0].legs|no leg
          'higher': 'first'|'higher': 'second'|network.priceRules.cabinGaps[0]|circle
          'maxPrice': 90|'maxPrice': 9|network.products[1].maxPrice|must cost 9.99 or more
          'maxPrice': 150|'maxPrice': 19|network.products[2].maxPrice|must cost 19.99 or more
          'daysBefore': 2.5|'daysBefore': 14|forecast.periods[1].daysBefore|earliest first
          'slots': 2000|'slots': 1324|forecast.periods[1].slots|expects 1325 arrivals
          [0.8, 0.2]|[0.8, 0.3]|forecast.groupShares|add up to 1.1
          'levelSpread': 0.3|'levelSpread': 30|forecast.levelSpread|at most 2
          'currentPrice': 14.99|'currentPrice': -1|network.products[0].currentPrice|0 or more
          [40, 25]|[40]|forecast.segments[0].arrivals|1 period
          [40, 25]|[4e9, 25]|forecast.segments|200,000,000 customers
          [1, 0.7, 0.5]|[1, 0.7, 0.8]|forecast.segments[0].willingness.shares[1][2]|rises
          [1, 0.7, 0.5]|[1, 0.7]|forecast.segments[0].willingness.shares[1]|2 shares for 3 prices
          'prices': [9.99|'prices': [15|forecast.segments[0].willingness.prices[1]|ascending
          [0.04, 0.02]|[0.04, 0]|forecast.segments[1].options[2].priceSensitivity|no highest price
          [0.04, 0.02]|[1, 1, 1]|forecast.segments[1].priceSensitivity|3 periods
          'cost': 1.25|'cost': -1|network.products[0].cost|0 or more
          'second': 1210|'second': -1|network.legs[0].sellingLimit.second|0 or more
          'second': 1210|'secnod': 1210|network.legs[0].sellingLimit.secnod|Did you mean "second"?
          'discount': 0.25|'discount': 25|forecast.segments[0].discount|0.3 for 30%
          'discount': 0.25|'discount': 1|forecast.segments[0].discount|at most 0.99
          'fee': 2|'fee': -2|forecast.cancellations.fee|0 or more
          'refund': 0.5|'refund': 50|forecast.noShows.refund|no share
          [12, 19.5]|[1, 2, 3]|forecast.rivals[0].price|3 periods
          'rival': 'coach'|'rival': 'caoch'|forecast.segments[1].options[3].rival|Did you mean "coach"?
          'rival': 'coach'|'rival': 'coach', 'product': 'short'|forecast.segments[1].options[3].product|both a product and a rival
          'product': 'open'|'product': 'long'|forecast.segments[1].options[2].product|twice
          """)
  void oneSlipMakesOneFault(String old, String replacement, String place, String words) {
    byte[] json = Samples.edited(old, replacement == null ? "" : replacement);

    assertThat(Samples.faultsOf(() -> ScenarioJson.read(json)))
        .singleElement()
        .asString()
        .startsWith(place + " (line ")
        .contains(words);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'from': 'Bern'|'from': 'Basel'|do not join up
          'to': 'Genève'|'to': 'Bern'|ends where it starts
          'to': 'Bern'}|'to': 'BERN'}|counts as another stop
          'currentPrice': 14.99|'currentPrice': 15|the nearest stands in
          '24:10'|'0:10'|before it departs
          'minUnreserved': 2, 'maxUnreserved': 6|'maxUnreserved': 0|count as standing
          {'product': 'long', 'utility': 1.5},|` `|never sells
          """)
  void whatIsOnlyOddGetsAWarning(String old, String replacement, String words) {
    List<Fault> warnings =
        ScenarioJson.readWithWarnings(Samples.edited(old, replacement)).warnings();

    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.cause().contains(words));
  }

  @Test
  void aSoundScenarioHasNoFindings() {
    assertThat(Validation.of(Samples.scenario())).isEqualTo(new Validation(List.of(), List.of()));
  }

  @Test
  void anUnreservedRideNeedsCoaches() {
    byte[] json = Samples.edited("'legs': ['RE:1']", "'legs': ['IC:1']");

    assertThat(Samples.faultsOf(() -> ScenarioJson.read(json)))
        .anyMatch(fault -> fault.cause().contains("which has no coaches"));
  }

  @Test
  void aCircleOfSeveralGapsIsAFault() {
    byte[] json =
        Samples.edited(
            "'gap': 10}", "'gap': 10}, {'lower': 'first', 'higher': 'second', 'gap': 0}");

    assertThat(Samples.faultsOf(() -> ScenarioJson.read(json)))
        .singleElement()
        .asString()
        .contains("circle");
  }
}
