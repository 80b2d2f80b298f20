package farebox.engine.season;

import static farebox.engine.season.KnownLines.DAY;
import static farebox.engine.season.KnownLines.FARES;
import static farebox.engine.season.KnownLines.SHARES;
import static farebox.engine.season.KnownLines.USUAL;
import static farebox.engine.season.KnownLines.coach;
import static farebox.engine.season.KnownLines.history;
import static farebox.engine.season.KnownLines.price;
import static farebox.engine.season.KnownLines.priced;
import static farebox.engine.season.KnownLines.twoLegs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Sketch;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.season.FareRule.Action;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlookTest {

  private static ServiceOutlook outlook(Scenario line, PricingRequest request) {
    return priced(line, history(line, DAY - 30), request).services().get(0);
  }

  private static PricingRequest pinnedAt(double price) {
    return USUAL.withRules(List.of(FareRule.of(TravelDates.ALL, Journeys.ALL, Action.PIN, price)));
  }

  @Test
  void withAmpleSeatsItIsWhatIsBookedAndWhatTheBestFareSells() {
    Scenario line = coach(500, 50).scenario();
    SalesHistory.Builder history =
        history(line, DAY - 30)
            .sale(0, DAY, DAY - 40, 3, 20, Sales.NOT_CANCELLED)
            .sale(0, DAY, DAY - 40, 2, 20, DAY - 35);

    ServiceOutlook service = priced(line, history, USUAL).services().get(0);

    assertThat(service.booked()).isEqualTo(3);
    assertThat(service.bookedRevenue()).isEqualTo(60);
    assertThat(service.passengers()).isCloseTo(3 + 0.6 * 50, within(1e-6));
    assertThat(service.revenue()).isCloseTo(60 + 12 * 50, within(1e-6));
    assertThat(service.spill()).isZero();
    assertThat(service.legs().get(0).load()).isCloseTo(33 / 500.0, within(1e-9));
    assertThat(service.legs().get(0).bidPrice()).isCloseTo(0, within(0.01));
  }

  @Test
  void aRuleCostsWhatItsFareEarnsLess() {
    Scenario line = coach(500, 50).scenario();

    assertThat(outlook(line, USUAL).revenue() - outlook(line, pinnedAt(30)).revenue())
        .isCloseTo((12 - 9) * 50, within(1e-6));
  }

  @Test
  void thoseWhoFindNoSeatAreSpilled() {
    ServiceOutlook service = outlook(coach(20, 100).scenario(), pinnedAt(10));

    assertThat(service.passengers()).isCloseTo(20, within(1e-6));
    assertThat(service.spill()).isCloseTo(80, within(1e-6));
  }

  @Test
  void aSeatThatWillSurelySellAtTheTopFareIsWorthThatFare() {
    assertThat(outlook(coach(5, 500).scenario(), USUAL).legs().get(0).bidPrice())
        .isCloseTo(40, within(0.1));
  }

  @Test
  void twoServicesShareTheFareOfAConnectionAndEachCarriesItsPassengers() {
    Scenario line =
        new Sketch()
            .bus("A", 500)
            .bus("B", 500, 500)
            .product("both", Sketch.fares(FARES), "A1", "B1", "B2")
            .segment(Sketch.willingness("both", FARES, SHARES), 50)
            .scenario();

    List<ServiceOutlook> services = priced(line, history(line, DAY - 30), USUAL).services();

    assertThat(services).extracting(each -> Math.round(each.revenue())).containsExactly(200L, 400L);
    assertThat(services).extracting(each -> Math.round(each.passengers())).containsOnly(30L);
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 20, 0",
    "auto, 45, 0",
    "auto, 45, 0.3",
    "auto, 120, 0.3",
    "load-steps, 45, 0.3"
  })
  void itIsNearWhatASimulationEarns(String policy, double customers, double spread) {
    Scenario sure = twoLegs(30, customers, customers / 2, customers).scenario();
    Scenario line = sure.withForecast(sure.forecast().withLevelSpread(spread));
    CompiledScenario compiled = CompiledScenario.of(line);
    Plan plan =
        Catalogue.policy(policy)
            .orElseThrow()
            .solve(Problem.fromStart(compiled).with(quick(policy)));
    List<Outcome> outcomes =
        new Simulator(compiled, Conditions.AS_FORECAST, 1).outcomes(plan, 1000, Workers.SERIAL);

    ServiceOutlook service = outlook(line, USUAL.with(policy, Settings.DEFAULTS));

    assertThat(service.revenue())
        .isCloseTo(
            outcomes.stream().mapToDouble(Outcome::revenue).average().orElseThrow(),
            withinPercentage(4));
    assertThat(service.passengers())
        .isCloseTo(
            outcomes.stream().mapToDouble(Outcome::tickets).average().orElseThrow(),
            withinPercentage(4));
  }

  private static Settings quick(String policy) {
    return policy.equals(Catalogue.AUTO)
        ? Settings.DEFAULTS.with("effort", new SettingValue.Scalar(0.1))
        : Settings.DEFAULTS;
  }
}
