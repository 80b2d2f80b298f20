package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.date;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.model.Demand;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The logit that a market share asks for. */
class CompetingServicesTest {
  private final SyntheticOperator operator = new SyntheticOperator();

  private SeasonModel fit(double marketShare) {
    var settings = new SeasonSettings(null, marketShare, List.of());
    return SeasonModel.fit(operator.history(200, true), operator.line(), settings, Progress.NONE);
  }

  private static Demand.Logit firstMarket(Scenario scenario) {
    return (Demand.Logit) scenario.forecast().segments().get(0).demand();
  }

  @Test
  void aMarketShareMakesServicesCompeteInALogitThatMindsThePrice() {
    SeasonModel model = fit(0.5);

    assertThat(model.scenario(model.today()).forecast().segments())
        .hasSize(3)
        .allSatisfy(
            segment -> {
              var logit = (Demand.Logit) segment.demand();
              assertThat(logit.options()).hasSize(2);
              assertThat(logit.priceSensitivity().values()).allMatch(each -> each > 0.05);
            });
  }

  @Test
  void aServiceThatIsBusierOnSomeDaysDoesNotHideTheResponseToPrice() {
    double alike = firstMarket(fit(0.1).typicalScenario()).priceSensitivity().in(5);

    operator.weekLag = 3;
    operator.departureSpread = 0.35;

    assertThat(firstMarket(fit(0.1).typicalScenario()).priceSensitivity().in(5))
        .isCloseTo(alike, withinPercentage(12));
  }

  @Test
  void eachServiceKeepsItsOwnWeek() {
    operator.weekLag = 3;

    List<Demand.Option> friday = firstMarket(fit(0.5).scenario(date(207))).options();

    assertThat(Math.exp(friday.get(0).utility() - friday.get(1).utility()))
        .isCloseTo(operator.weekdays[4] / operator.weekdays[1], withinPercentage(20));
  }
}
