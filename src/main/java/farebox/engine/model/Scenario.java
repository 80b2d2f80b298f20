package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/** A network and one forecast for it. All money is in {@code currency}, an ISO 4217 code. */
public record Scenario(
    String name,
    @Nullable String description,
    String currency,
    Network network,
    Forecast forecast) {

  public Scenario withNetwork(Network other) {
    return new Scenario(name, description, currency, other, forecast);
  }

  public Scenario withForecast(Forecast other) {
    return new Scenario(name, description, currency, network, other);
  }
}
