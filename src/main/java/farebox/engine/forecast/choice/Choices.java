package farebox.engine.forecast.choice;

import java.util.List;

/** Observed choices. Each attribute gets one coefficient. */
public record Choices(List<String> attributes, List<Observation> observations) {
  /**
   * One customer's choice.
   *
   * @param alternatives the attributes of each alternative that was on offer
   */
  public record Observation(List<double[]> alternatives, int chosen) {}
}
