package farebox.format.run;

import farebox.engine.model.InvalidInputException;
import farebox.engine.run.RunRequest;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /runs}, which {@code compare --run} takes too.
 *
 * @param scenario the stored scenario's id, which the command line does not need
 * @param revision null for the latest
 */
public record RunBody(
    @Nullable String scenario,
    @Nullable Integer revision,
    @Nullable String name,
    RunRequest request) {

  /**
   * The scenario's id, for a server, which needs one.
   *
   * @throws InvalidInputException if there is none
   */
  public long scenarioId() {
    if (scenario == null || !scenario.matches("\\d{1,18}")) {
      throw new InvalidInputException(
          "scenario", "It is missing, or is no id.", "Give the id of a stored scenario.");
    }
    return Long.parseLong(scenario);
  }
}
