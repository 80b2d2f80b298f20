package farebox.engine.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Forecast;
import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.run.RunRequest;
import farebox.engine.simulation.Conditions;
import farebox.engine.validation.Validation;
import org.jspecify.annotations.Nullable;

/** One value of a sweep's parameter, and what it makes of a scenario and a request. */
public record Variation(Parameter parameter, double value) {

  /**
   * The scenario that the policies plan for.
   *
   * @throws InvalidInputException if the value takes it beyond what a scenario may be
   */
  public CompiledScenario scenario(CompiledScenario original) {
    return parameter.isStress()
        ? original
        : CompiledScenario.of(Validation.require(changed(original.source())));
  }

  private Scenario changed(Scenario scenario) {
    Network network = scenario.network();
    Forecast forecast = scenario.forecast();
    return switch (parameter) {
      case DEMAND -> scenario.withForecast(forecast.scaled(value));
      case CAPACITY -> scenario.withNetwork(NetworkChanges.capacity(network, value));
      case SCALE ->
          scenario
              .withNetwork(NetworkChanges.capacity(network, value))
              .withForecast(ForecastChanges.stretched(forecast, value));
      case STANDING_PENALTY -> scenario.withNetwork(NetworkChanges.standingPenalty(network, value));
      case COACH_COST -> scenario.withNetwork(NetworkChanges.coachCost(network, value));
      case PRICE_SENSITIVITY ->
          scenario.withForecast(ForecastChanges.priceSensitivity(forecast, value));
      case RIVAL_PRICES -> scenario.withForecast(ForecastChanges.rivalPrices(forecast, value));
      case SELLING_LIMIT -> scenario.withNetwork(NetworkChanges.sellingLimit(network, value));
      case ACTUAL_DEMAND, DEMAND_SHOCK, FORECAST_ERROR, CANCELLATIONS, SPLIT_SHARE -> scenario;
    };
  }

  /** The request with a stress set to this value, and its other conditions as they were. */
  public RunRequest request(RunRequest original) {
    Conditions given = original.conditions();
    var conditions =
        new Conditions(
            parameter == Parameter.ACTUAL_DEMAND ? value : given.demandFactor(),
            parameter == Parameter.DEMAND_SHOCK ? value : given.demandShock(),
            parameter == Parameter.FORECAST_ERROR ? value : given.forecastError(),
            given.evenRequests(),
            parameter == Parameter.CANCELLATIONS
                ? cancellations(given.cancellations())
                : given.cancellations(),
            given.organiser(),
            given.rivalReaction(),
            parameter == Parameter.SPLIT_SHARE ? value : given.splitShare());
    return new RunRequest(
        original.policies(), original.replications(), original.seed(), conditions);
  }

  private @Nullable Cancellations cancellations(@Nullable Cancellations given) {
    return value == 0 ? null : new Cancellations(value, given == null ? 0 : given.fee());
  }

  /** How many times the scenario's own customers come. */
  public double customerFactor() {
    return switch (parameter) {
      case DEMAND, SCALE, ACTUAL_DEMAND -> value;
      default -> 1;
    };
  }
}
