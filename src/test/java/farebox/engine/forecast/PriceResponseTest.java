package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.HORIZON;
import static farebox.engine.forecast.SyntheticOperator.STEPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.forecast.response.Elasticities;
import farebox.engine.forecast.response.Elasticity;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Demand;
import farebox.engine.model.Fault;
import farebox.engine.model.Forecast;
import farebox.engine.model.Segment;
import farebox.engine.work.Progress;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the model learns of the response to price, set against a synthetic operator's truth. */
class PriceResponseTest {
  private static final int DAYS = 250;

  private final SyntheticOperator operator = new SyntheticOperator();

  private SeasonModel fit(SalesHistory history) {
    return SeasonModel.fit(history, operator.line(), SeasonSettings.DEFAULTS, Progress.NONE);
  }

  private double trueElasticity(SeasonModel model, double daysBefore) {
    double lowest = operator.journeys().get(0).fare(0);
    return operator.elasticity(model.usualPrice(0, daysBefore) / lowest, daysBefore);
  }

  private double elasticityOverTruth(SeasonModel model) {
    return DoubleStream.of(13.5, 8.5, 4.5, 1.2)
        .map(days -> model.elasticity(days).value() / trueElasticity(model, days))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void pricesThatFollowDemandDoNotBiasTheElasticity(boolean withOffers) {
    operator.departureSpread = 0.35;

    SeasonModel model = fit(operator.history(DAYS, withOffers));

    assertThat(elasticityOverTruth(model)).isCloseTo(1, within(0.1));
    assertThat(model.elasticity(5).fromData()).isGreaterThan(0.9);
  }

  @Test
  void theBandOfTheElasticityHoldsTheTruthMostOfTheTime() {
    int inside = 0;
    for (operator.seed = 1; operator.seed <= 30; operator.seed++) {
      SeasonModel model = fit(operator.history(40, true));
      Elasticity estimate = model.elasticity(5.5);
      double truth = trueElasticity(model, 5.5);
      inside += estimate.low() < truth && truth < estimate.high() ? 1 : 0;
    }

    assertThat(inside).isBetween(20, 29);
  }

  @Test
  void faresThatFollowNoRuleArePredictedWithLittleBias() {
    operator.seller =
        (departure, journey, daysLeft) -> {
          long night =
              1000L * (2 * departure.day + departure.service) + (long) Math.ceil(daysLeft / 4);
          int step =
              operator.loadRule(departure, journey, daysLeft)
                  + new SplittableRandom(night).nextInt(-1, 2);
          return Math.max(0, Math.min(STEPS.length - 1, step));
        };

    SeasonModel model = fit(operator.history(DAYS, false));

    assertThat(elasticityOverTruth(model)).isCloseTo(1, within(0.2));
    assertThat(model.notes())
        .extracting(Fault::cause)
        .anyMatch(cause -> cause.contains("were predicted"));
  }

  @Test
  void dailySnapshotsServeAsOffers() {
    SalesHistory.Builder history = operator.emptyHistory(DAYS);
    for (int day = 0; day < DAYS; day++) {
      for (int service = 0; service < operator.services; service++) {
        SyntheticDeparture departure = operator.sell(day, service);
        departure.addTo(history, false);
        addSnapshots(departure, history);
      }
    }

    assertThat(elasticityOverTruth(fit(history.build()))).isCloseTo(1, within(0.12));
  }

  private void addSnapshots(SyntheticDeparture departure, SalesHistory.Builder history) {
    SalesHistory.Builder alone = operator.emptyHistory(DAYS + 1);
    departure.addTo(alone, true);
    Offers changes = alone.build().offers();
    int day = LocalDays.day(SyntheticOperator.date(departure.day));
    double[] prices = new double[operator.services * operator.journeys().size()];
    for (int midnight = day - HORIZON + 1, row = 0; midnight <= day; midnight++) {
      for (; row < changes.size() && changes.seenAt(row) <= midnight; row++) {
        prices[changes.item(row)] = changes.price(row);
      }
      for (int item = 0; item < prices.length; item++) {
        if (prices[item] > 0) {
          history.offer(item, day, midnight, prices[item]);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sellOutsAreUndone(boolean withOffers) {
    operator.season = 0;
    operator.seats = 30;
    operator.seller = (departure, journey, daysLeft) -> 1;

    SeasonModel model = fit(operator.history(DAYS, withOffers));

    double wanted = operator.buyers(STEPS[1], HORIZON, 0);
    assertThat(model.seatsSeen(0) / (DAYS + HORIZON / 2.0)).as("sales").isLessThan(0.8 * wanted);
    assertThat(buyers(model.typicalScenario().forecast().segments().get(0), 1))
        .isCloseTo(wanted, withinPercentage(8));
  }

  private static double buyers(Segment segment, int step) {
    var willingness = (Demand.Willingness) segment.demand();
    return IntStream.range(0, segment.arrivals().size())
        .mapToDouble(at -> segment.arrivals().get(at) * willingness.sharesIn(at).get(step))
        .sum();
  }

  @Test
  void aPriceThatNeverChangedGivesAnAssumedResponseAndSaysSo() {
    operator.seller = (departure, journey, daysLeft) -> 0;

    SeasonModel model = fit(operator.history(30, true));

    assertThat(model.elasticity(5).fromData()).isZero();
    assertThat(model.elasticity(5).value()).isGreaterThan(1);
    assertThat(model.notes())
        .extracting(Fault::cause)
        .anyMatch(cause -> cause.contains("never changed"));
  }

  @Test
  void pricesSetByForeknowledgeNeverGiveCustomersWhoDoNotMindThePrice() {
    operator.seats = 500;
    operator.departureSpread = 0.6;
    operator.seller =
        (departure, journey, daysLeft) ->
            departure.level > operator.calendar(departure.day) ? 1 : 0;

    SeasonModel model = fit(operator.history(DAYS, true));

    assertThat(model.elasticity(5).value()).isGreaterThan(1);
    assertThat(model.elasticity(5).fromData()).isZero();
    assertThat(model.notes().get(0).cause()).contains("did not fall as prices rose");
  }

  @Test
  void warnsWhenTheBestPriceLiesFarFromThoseTried() {
    operator.seller = (departure, journey, daysLeft) -> 5 + departure.day % 2;

    assertThat(fit(operator.history(DAYS, true)).notes())
        .extracting(Fault::cause)
        .anyMatch(cause -> cause.contains("outside those ever tried"));
  }

  @Test
  void anAnalystsOwnElasticityIsKept() {
    var settings = new SeasonSettings(new Elasticities(2.5, 0.8), null, List.of());

    SeasonModel model =
        SeasonModel.fit(operator.history(30, true), operator.line(), settings, Progress.NONE);

    assertThat(model.elasticity(HORIZON).value()).isCloseTo(2.5, within(0.05));
    assertThat(model.elasticity(0).value()).isCloseTo(0.8, within(0.05));
    assertThat(model.report(false, Progress.NONE).response().stated()).isTrue();
  }

  @Test
  void aThinProductBorrowsTheResponseOfTheOthers() {
    operator.stops = 6;
    operator.customers = 45;
    operator.seats = 20;

    SeasonModel model = fit(operator.history(120, true));

    assertThat(
            IntStream.range(0, 30)
                .mapToDouble(
                    product -> model.elasticity(product, 5, model.usualPrice(product, 5)).value())
                .boxed())
        .allSatisfy(
            each -> assertThat(each).isCloseTo(trueElasticity(model, 5), withinPercentage(30)));
  }

  @Test
  void partiesAndCancellationsAreLearnt() {
    operator.pairShare = 0.25;
    operator.cancelledShare = 0.15;

    SalesHistory history = operator.history(DAYS, false);
    SeasonModel model = fit(history);

    Forecast forecast = model.typicalScenario().forecast();
    assertThat(forecast.groupShares().get(1)).isCloseTo(0.4, within(0.02));
    assertThat(model.cancelledShare()).isCloseTo(0.15, within(0.015));
    assertThat(elasticityOverTruth(model)).isCloseTo(1, within(0.12));
    Sales sales = history.sales();
    int today = LocalDays.day(model.today());
    assertThat(model.held(model.today())[0])
        .isEqualTo(
            IntStream.range(0, sales.size())
                .filter(row -> sales.item(row) == 0 && sales.travelDay(row) == today)
                .map(row -> sales.isCancelled(row) ? 0 : sales.seats(row))
                .sum());
  }
}
