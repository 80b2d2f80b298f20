package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.HORIZON;
import static farebox.engine.forecast.SyntheticOperator.date;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.forecast.SyntheticOperator.Seller;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Pricing;
import farebox.engine.model.Scenario;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A forecast that mistook sales for demand would protect fewer seats, see fewer dear sales, and so
 * spiral down (Cooper, Homem-de-Mello and Kleywegt). Here all but the first week is priced by the
 * model's own forecast.
 */
class LearningLoopTest {
  private static final int FIRST_WEEK = 7;
  private static final int DEPARTURES = 100;

  private final SyntheticOperator operator = new SyntheticOperator();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void revenueDoesNotSpiralDown(boolean withOffers) {
    operator.services = 1;
    operator.stops = 2;
    operator.customers = 85;
    Seller oldRule = operator.seller;
    List<SyntheticDeparture> sold = new ArrayList<>();
    double[] earned = new double[2];
    double[] byRule = new double[2];
    SeasonModel model = null;
    for (int day = 0; day < FIRST_WEEK + DEPARTURES; day++) {
      operator.seller = oldRule;
      SyntheticDeparture departure = operator.sell(day, 0);
      if (day >= FIRST_WEEK) {
        model = day % 7 == 0 ? fit(sold, day, withOffers) : model;
        int half = 2 * (day - FIRST_WEEK) / DEPARTURES;
        byRule[half] += departure.revenue();
        operator.seller = seller(model.scenario(date(day)));
        departure = operator.sell(day, 0);
        earned[half] += departure.revenue();
      }
      sold.add(departure);
    }

    assertThat(earned[1] / byRule[1]).as("the last fifty, over the old rule").isGreaterThan(1.03);
    assertThat(earned[1] / byRule[1]).isGreaterThan(earned[0] / byRule[0] - 0.02);
  }

  private SeasonModel fit(List<SyntheticDeparture> sold, int today, boolean withOffers) {
    SalesHistory.Builder history = operator.emptyHistory(today);
    sold.forEach(departure -> departure.addTo(history, withOffers));
    return SeasonModel.fit(
        history.build(), operator.line(), SeasonSettings.DEFAULTS, Progress.NONE);
  }

  private static Seller seller(Scenario scenario) {
    var compiled =
        CompiledScenario.of(scenario.withForecast(scenario.forecast().withLevelSpread(0)));
    var desk =
        new SalesDesk(compiled, Fixtures.solve(compiled, "exact-dp"), new Inventory(compiled));
    List<Double> fares = ((Pricing.Fares) scenario.network().products().get(0).pricing()).prices();
    return (departure, journey, daysLeft) -> {
      desk.advanceTo(Math.min(daysLeft, Math.min(HORIZON, compiled.horizon().length())));
      int unbooked = desk.sales().seatsLeft(0) - departure.seatsLeft(0);
      if (unbooked > 0) {
        desk.sell(0, unbooked);
      }
      return fares.indexOf(desk.price(0, 1));
    };
  }
}
