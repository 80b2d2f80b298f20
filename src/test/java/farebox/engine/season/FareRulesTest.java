package farebox.engine.season;

import static farebox.engine.season.KnownLines.DATE;
import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.USUAL;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.leaving;
import static farebox.engine.season.KnownLines.opening;
import static farebox.engine.season.KnownLines.price;
import static farebox.engine.season.KnownLines.twoLegs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.controls.Controls;
import farebox.engine.controls.Controls.Fare;
import farebox.engine.history.Sales;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.season.FareRule.Action;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FareRulesTest {

  /** Without rules it costs 20 until nearly all its seats have gone. */
  private static final Scenario AMPLE = coach(100, 5).scenario();

  static FareRule rule(Action action, double value) {
    return FareRule.of(TravelDates.ALL, Journeys.ALL, action, value);
  }

  static FareRule rule(String product, Action action, double value) {
    return FareRule.of(TravelDates.ALL, Journeys.ofProduct(product), action, value);
  }

  static Controls under(Scenario line, FareRule... rules) {
    return price(line, history(line, DAY - 5), USUAL.withRules(List.of(rules)));
  }

  @ParameterizedTest
  @CsvSource({
    "FLOOR, 21, 30",
    "FLOOR, 15, 20",
    "FLOOR, 99, 40",
    "CEILING, 19, 10",
    "CEILING, 25, 20",
    "CEILING, 1, 10",
    "PERCENT, 1, 30",
    "PERCENT, 50, 30",
    "PERCENT, 51, 40",
    "PERCENT, -1, 10",
    "PERCENT, 0, 20",
    "STEPS, 1, 30",
    "STEPS, 5, 40",
    "STEPS, -1, 10",
    "PIN, 40, 40",
    "PIN, 12, 10"
  })
  void onAListARiseGoesToTheNextFareUpAndACutToTheNextDown(Action action, double value, int fare) {
    assertThat(opening(under(AMPLE, rule(action, value)), 0)).isEqualTo(fare);
  }

  @Test
  void inARangeAChangeIsExactToTheCent() {
    Scenario line =
        new Sketch()
            .bus("L", 500)
            .product("seat", Pricing.Range.ANY, "L1")
            .segment(Sketch.logit(0.1, Sketch.option("seat", 2)), 10)
            .scenario();
    double plain = opening(under(line), 0);

    assertThat(opening(under(line, rule(Action.PERCENT, 10)), 0))
        .isBetween(1.1 * plain - 1e-9, 1.1 * plain + 0.01);
    assertThat(under(line, rule(Action.PIN, 17.35)).byProduct().get(0))
        .containsExactly(new Fare(17.35, 0, 500));
  }

  @Test
  void rulesApplyInOrderAndOnlyAPinOpensWhatIsClosed() {
    FareRule close = rule(Action.CLOSE, 0);

    assertThat(opening(under(AMPLE, rule(Action.FLOOR, 40), rule(Action.STEPS, -1)), 0))
        .isEqualTo(30);
    assertThat(opening(under(AMPLE, rule(Action.STEPS, -1), rule(Action.FLOOR, 40)), 0))
        .isEqualTo(40);
    assertThat(under(AMPLE, close, rule(Action.CEILING, 20)).byProduct().get(0)).isEmpty();
    assertThat(under(AMPLE, close, rule(Action.PIN, 30)).byProduct().get(0))
        .containsExactly(new Fare(30, 0, 100));
  }

  @Test
  void aPinOpensNothingThatHasLeftOrIsSoldOut() {
    Scenario line = leaving(twoLegs(20, 5, 5, 5), 8, 9);
    PricingRequest pinned = USUAL.withRules(List.of(rule(Action.PIN, 30)));

    assertThat(price(line, history(line, DAY + 8.5 / 24), pinned).byProduct())
        .extracting(List::size)
        .containsExactly(0, 1, 0);
    assertThat(
            price(
                    line,
                    history(line, DAY - 1).sale(1, DAY, DAY - 2, 20, 10, Sales.NOT_CANCELLED),
                    pinned)
                .byProduct())
        .extracting(List::size)
        .containsExactly(1, 0, 0);
  }

  @Test
  void aRuleHoldsOnlyOnItsDatesAndWithinItsDays() {
    var sundays = new TravelDates(DATE.minusDays(6), DATE.plusDays(6), Set.of(DayOfWeek.SUNDAY));
    List<FareRule> rules =
        List.of(
            FareRule.of(sundays, Journeys.ofService("L"), Action.PIN, 40),
            new FareRule(TravelDates.ALL, Journeys.ALL, 1, null, Action.PIN, 10, ""));
    var night =
        new NightlyPricing(
            AMPLE, history(AMPLE, DAY - 3).build(), USUAL.withRules(rules), Progress.NONE);

    assertThat(night.dates(11, Workers.SERIAL, Progress.NONE))
        .extracting(date -> (int) opening(date.controls(), 0))
        .containsExactly(10, 10, 20, 40, 20, 20, 20, 20, 20, 20, 20);
  }

  @Test
  void aRuleOnTheLoadStartsAtTheVerySeat() {
    Controls controls =
        under(AMPLE, new FareRule(TravelDates.ALL, Journeys.ALL, null, 0.57, Action.FLOOR, 40, ""));

    assertThat(controls.byProduct().get(0))
        .containsExactly(new Fare(20, 43, 57), new Fare(40, 0, 100));
  }

  @ParameterizedTest
  @CsvSource({"CLOSE, 0", "FLOOR, 40", "STEPS, 2"})
  void seatsThatARuleTakesFromOneProductAreSoldToTheOthers(Action action, double value) {
    Scenario line = twoLegs(20, 24, 0.1, 60).scenario();

    assertThat(opening(under(line), 0)).isEqualTo(30);
    assertThat(opening(under(line, rule("through", action, value)), 0)).isEqualTo(20);
  }

  @Test
  void theNotesNameRulesThatCannotDoWhatTheySay() {
    List<FareRule> rules =
        List.of(rule(Action.FLOOR, 25), rule("sleeper", Action.CLOSE, 0), rule(Action.PIN, 26));

    assertThat(
            new NightlyPricing(
                    AMPLE, history(AMPLE, DAY).build(), USUAL.withRules(rules), Progress.NONE)
                .notes())
        .filteredOn(note -> note.place().startsWith("rule"))
        .extracting(note -> note.place() + ": " + note.cause())
        .containsExactly(
            "rule 2: It is for no product of the network.",
            "rule 3: \"seat\" cannot cost 26, so the nearest price that it allows, 30, stands in.");
  }

  @Test
  void aPreviewListsWhatARuleTouchesAndWhatItsFareEarnsLess() {
    Scenario line = twoLegs(200, 50, 50, 50).scenario();
    var night = new NightlyPricing(line, history(line, DAY - 30).build(), USUAL, Progress.NONE);
    FareRule rise = FareRule.of(TravelDates.on(DATE), Journeys.ofProduct("first"), Action.STEPS, 1);
    List<LocalDate> dates = List.of(DATE.minusDays(1), DATE);

    RulePreview preview =
        RulePreview.of(night, List.of(rise), dates, Workers.SERIAL, Progress.NONE);

    assertThat(preview.departures()).extracting(RulePreview.Departure::date).containsExactly(DATE);
    assertThat(preview.departures().get(0).fares())
        .contains(new RulePreview.Fare("first", 20.0, 30.0));
    assertThat(preview.revenueChange()).isCloseTo(-(12 - 9) * 50, within(1e-6));
    assertThat(RulePreview.of(night, List.of(), dates, Workers.SERIAL, Progress.NONE).departures())
        .isEmpty();
  }

  @Test
  void aRuleSaysWhatItDoes() {
    var july =
        new TravelDates(
            LocalDate.of(2026, 7, 1), LocalDate.of(2026, 7, 31), Set.of(DayOfWeek.FRIDAY));

    assertThat(
            new FareRule(july, Journeys.ofService("V3"), 7, 0.8, Action.PERCENT, 10, "").inWords())
        .isEqualTo(
            "Raise fares on V3 by 10% on Fridays from 1 Jul 2026 to 31 Jul 2026,"
                + " within 7 days of travel, once 80% of seats are sold");
  }
}
