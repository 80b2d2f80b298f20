package farebox.engine.method;

import farebox.engine.compiled.CompiledScenario;
import java.util.Optional;

/** Something in the catalogue that is worked out for a scenario: a policy or a bound. */
public abstract class Method {
  private final Description description;
  private final Requirement[] requirements;

  protected Method(Description description, Requirement... requirements) {
    this.description = description;
    this.requirements = requirements;
  }

  public final Description description() {
    return description;
  }

  public final String id() {
    return description.id();
  }

  /** Why it does not apply to a scenario, as a sentence for an analyst; empty if it does. Quick. */
  public final Optional<String> obstacle(CompiledScenario scenario) {
    return Requirement.firstUnmet(scenario, requirements);
  }
}
