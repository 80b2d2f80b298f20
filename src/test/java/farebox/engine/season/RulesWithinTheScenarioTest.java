package farebox.engine.season;

import static farebox.engine.season.FareRulesTest.rule;
import static farebox.engine.season.FareRulesTest.under;
import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.FARES;
import static farebox.engine.season.KnownLines.SHARES;
import static farebox.engine.season.KnownLines.USUAL;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.opening;
import static farebox.engine.season.KnownLines.price;
import static farebox.engine.season.KnownLines.priced;
import static farebox.engine.season.KnownLines.twoLegs;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.RandomScenarios;
import farebox.engine.Sketch;
import farebox.engine.controls.Controls;
import farebox.engine.controls.Controls.Fare;
import farebox.engine.model.Coaches;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.pricing.PriceOrder;
import farebox.engine.season.FareRule.Action;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An analyst's rules give way to the scenario's price rules, and to the coaches that run. */
class RulesWithinTheScenarioTest {

  @Test
  void aRuleTakesAlongTheProductsThatThePriceRulesTieToIt() {
    Scenario line = twoLegs(100, 5, 5, 5).rules(new PriceRules(true, List.of(), false)).scenario();

    assertThat(under(line, rule("first", Action.FLOOR, 40)).byProduct())
        .extracting(fares -> fares.get(0).price())
        .containsExactly(40.0, 20.0, 40.0);
    assertThat(under(line, rule("through", Action.CEILING, 10)).byProduct())
        .containsOnly(List.of(new Fare(10, 0, 100)));
  }

  @Test
  void aRuleAuthorisesNoSeatsOfCoachesThatWillNotRun() {
    Scenario line =
        new Sketch()
            .train("T", 1, new Coaches(20, 5, 0, 0, 100, 0, 1))
            .product("seat", Sketch.fares(FARES), "T1")
            .segment(Sketch.willingness("seat", FARES, SHARES), 30)
            .scenario();

    assertThat(under(line, rule(Action.PIN, 30)).byProduct().get(0))
        .containsExactly(new Fare(30, 0, 20));
  }

  @Test
  void noRuleLetsASplitTicketSave() {
    Scenario line =
        twoLegs(100, 5, 5, 5).rules(new PriceRules(false, List.of(), false, true)).scenario();
    var late =
        new FareRule(TravelDates.ALL, Journeys.ofProduct("through"), null, 0.5, Action.PIN, 40, "");

    assertThat(under(line, rule(Action.PIN, 10), late).byProduct())
        .containsOnly(List.of(new Fare(10, 0, 100)));
    Controls dear = under(line, rule(Action.PIN, 10), rule("through", Action.PIN, 40));
    assertThat(opening(dear, 0) + opening(dear, 1)).isEqualTo(opening(dear, 2)).isEqualTo(40);
    Controls cheap =
        under(
            line,
            rule(Action.PIN, 40),
            rule("first", Action.PIN, 10),
            rule("second", Action.PIN, 10));
    assertThat(cheap.byProduct())
        .extracting(fares -> fares.get(0).price())
        .containsExactly(10.0, 10.0, 20.0);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aRiseIsNotAppliedToItselfNightAfterNight(boolean neverDecrease) {
    Scenario line = coach(100, 5).rules(new PriceRules(false, List.of(), neverDecrease)).scenario();
    double any = Double.POSITIVE_INFINITY;
    PricingRequest request =
        USUAL.with(new GuardRails(any, 0, 0)).withRules(List.of(rule(Action.STEPS, 1)));

    assertThat(opening(price(line, history(line, DAY - 2).offer(0, DAY, DAY - 3, 30), request), 0))
        .isEqualTo(30);
  }

  @Test
  void noRuleLowersAPriceThatMayNeverDecrease() {
    Scenario line = coach(100, 5).rules(new PriceRules(false, List.of(), true)).scenario();
    PricingRequest request = USUAL.withRules(List.of(rule(Action.PIN, 10)));

    assertThat(opening(price(line, history(line, DAY - 2).offer(0, DAY, DAY - 3, 30), request), 0))
        .isEqualTo(30);
  }

  @Property(tries = 40, seed = "5")
  void underAnyRulesLimitsAreNestedAndThePriceRulesHoldWhateverSells(@ForAll long seed) {
    Scenario line = RandomScenarios.draw(seed);
    List<Product> products = line.network().products();
    var random = new Random(seed);
    FareRule[] rules =
        Stream.generate(() -> draw(products, random)).limit(3).toArray(FareRule[]::new);

    DateControls date = priced(line, history(line, DAY - 1.5), USUAL.withRules(List.of(rules)));

    Controls controls = date.controls();
    for (int product = 0; product < products.size(); product++) {
      Pricing allowed = products.get(product).pricing();
      assertThat(controls.byProduct().get(product))
          .isSortedAccordingTo(Comparator.comparingDouble(Fare::price))
          .isSortedAccordingTo(Comparator.comparingInt(fare -> -fare.seatsProtected()))
          .allMatch(
              fare -> fare.seatsAuthorised() > 0 && allowed.atLeast(fare.price()) == fare.price());
    }
    for (PriceOrder.Pair pair : new PriceOrder(line.network()).pairs()) {
      assertThat(IntStream.range(1, 200))
          .filteredOn(seats -> controls.price(pair.cheaper(), seats) != Pricing.CLOSED)
          .allMatch(
              seats ->
                  controls.price(pair.dearer(), seats)
                      >= controls.price(pair.cheaper(), seats) + pair.gap() - 1e-9);
    }
    assertThat(date.revenue()).isFinite().isNotNegative();
    assertThat(date.services())
        .flatExtracting(ServiceOutlook::legs)
        .allMatch(leg -> leg.passengers() <= leg.seats() + 1e-6);
  }

  private static FareRule draw(List<Product> products, Random random) {
    Action action = Action.values()[random.nextInt(Action.values().length)];
    double value =
        switch (action) {
          case FLOOR, CEILING, PIN -> random.nextInt(1, 120);
          case PERCENT -> random.nextInt(-60, 100);
          case STEPS -> random.nextInt(-2, 3);
          case CLOSE -> 0;
        };
    return new FareRule(
        TravelDates.ALL,
        Journeys.ofProduct(products.get(random.nextInt(products.size())).id()),
        random.nextInt(4) == 0 ? 1 : null,
        random.nextInt(3) == 0 ? random.nextDouble() : null,
        action,
        value,
        "");
  }
}
