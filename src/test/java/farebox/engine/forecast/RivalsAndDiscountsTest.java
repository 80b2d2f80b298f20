package farebox.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.history.RivalFare;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A synthetic operator whose demand follows a rival's fares, or some of whose customers have a
 * railcard.
 */
class RivalsAndDiscountsTest {

  private static final int TODAY = 280;
  private static final int DAYS = TODAY + SyntheticOperator.HORIZON + 1;

  /** The logarithm of the rival's fare over its usual one, which drifts from day to day. */
  private static double[] dearness(long seed) {
    var random = new Random(seed);
    double[] days = new double[DAYS];
    for (int day = 1; day < DAYS; day++) {
      days[day] = 0.5 * days[day - 1] + 0.2 * random.nextGaussian();
    }
    return days;
  }

  private static SyntheticOperator operator() {
    var operator = new SyntheticOperator();
    operator.stops = 2;
    operator.customers = 60;
    return operator;
  }

  /** The operator's events stand in for the rival, and the history is not told of them. */
  private static SeasonModel fitted(double elasticity, double[] dearness, String from) {
    SyntheticOperator operator = operator();
    List<RivalFare> fares = new ArrayList<>();
    SalesHistory.Builder history = operator.emptyHistory(TODAY);
    for (int day = 0; day < DAYS; day++) {
      int date = LocalDays.day(SyntheticOperator.date(day));
      operator.events.add(
          new Event("Rival", date, date, null, Math.exp(elasticity * dearness[day]), false));
      fares.add(
          new RivalFare(
              "Coach",
              from,
              SyntheticOperator.stop(1),
              date,
              date - 20,
              10 * Math.exp(dearness[day])));
      fares.add(
          new RivalFare(
              "Coach",
              from,
              SyntheticOperator.stop(1),
              date,
              date - 2,
              18 * Math.exp(dearness[day])));
      for (int service = 0; service < operator.services; service++) {
        operator.sell(day, service).addTo(history, true);
      }
    }
    return SeasonModel.fit(
        history.build(),
        operator.line(),
        SeasonSettings.DEFAULTS.withRivalFares(fares),
        Progress.NONE);
  }

  private static double level(SeasonModel model, int day) {
    return model.levels(SyntheticOperator.date(day)).get(0).before().mean();
  }

  @Test
  void aRivalWhoMattersMovesTheDatesAheadButOnlyByFaresAlreadySeen() {
    double[] dearness = dearness(1);
    dearness[TODAY + 12] = -0.4;
    dearness[TODAY + 19] = 0.4;
    dearness[TODAY + 26] = -0.6;

    SeasonModel model = fitted(0.8, dearness, SyntheticOperator.stop(0).toUpperCase(Locale.ROOT));

    assertThat(model.crossElasticity()).isCloseTo(0.8, within(0.2));
    assertThat(level(model, TODAY + 19) / level(model, TODAY + 12))
        .isCloseTo(Math.exp(0.8 * 0.8), withinPercentage(25));
    assertThat(level(model, TODAY + 26)).isGreaterThan(level(model, TODAY + 12));
    assertThat(model.notes())
        .anySatisfy(note -> assertThat(note.cause()).contains("follows their fares"));
  }

  @Test
  void aRivalWhoDoesNotMatterIsNotUsed() {
    SeasonModel model = fitted(0, dearness(2), SyntheticOperator.stop(0));

    assertThat(model.crossElasticity()).isZero();
    assertThat(model.notes())
        .anySatisfy(note -> assertThat(note.cause()).contains("no clear rise"));
  }

  @Test
  void faresForOtherStopsAreNotUsed() {
    assertThat(fitted(0.8, dearness(1), "Elsewhere").notes())
        .anySatisfy(note -> assertThat(note.cause()).contains("none is used"));
  }

  @Test
  void railcardsChangeWhatIsPaidAndNotWhoBuys() {
    SyntheticOperator operator = operator();
    SalesHistory plain = operator.history(120, false);
    SalesHistory.Builder carded = operator.emptyHistory(120);
    Sales sales = plain.sales();
    for (int row = 0; row < sales.size(); row++) {
      carded.sale(
          sales.item(row),
          sales.travelDay(row),
          sales.bookedAt(row),
          sales.seats(row),
          sales.price(row),
          sales.price(row) * (row % 2 == 0 ? 0.6 : 1),
          sales.cancelledAt(row));
    }

    SegmentDemand without = firstSegment(plain, operator);
    SegmentDemand with = firstSegment(carded.build(), operator);

    assertThat(with.discount()).isCloseTo(0.2, within(0.01));
    assertThat(without.priceSteps(0, 1000)).isNotEmpty();
    for (double price : without.priceSteps(0, 1000)) {
      assertThat(with.weight(0, 0, price)).isEqualTo(without.weight(0, 0, price));
    }
  }

  private static SegmentDemand firstSegment(SalesHistory history, SyntheticOperator operator) {
    SeasonModel model =
        SeasonModel.fit(history, operator.line(), SeasonSettings.DEFAULTS, Progress.NONE);
    return CompiledScenario.of(model.scenario(SyntheticOperator.date(125))).demand().segment(0);
  }
}
