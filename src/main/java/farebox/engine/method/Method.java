package farebox.engine.method;

import farebox.engine.compiled.CompiledScenario;
import java.util.Optional;

/** Something in the catalogue that is worked out for a scenario: a policy or a bound. */
public interface Method {

  Description description();

  /** Why it does not apply to a scenario, as a sentence for an analyst; empty if it does. Quick. */
  Optional<String> obstacle(CompiledScenario scenario);

  default String id() {
    return description().id();
  }
}
