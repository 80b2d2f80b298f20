package farebox.format.scenario;

import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** A scenario without faults, and the warnings met while reading it, placed in its file. */
public record ScenarioFile(Scenario scenario, List<Fault> warnings) {

  public ScenarioFile {
    warnings = List.copyOf(warnings);
  }

  /** The same scenario with these warnings ahead of its own. */
  public ScenarioFile after(List<Fault> earlier) {
    return new ScenarioFile(scenario, Stream.concat(earlier.stream(), warnings.stream()).toList());
  }
}
