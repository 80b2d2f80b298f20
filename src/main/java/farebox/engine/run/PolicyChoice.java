package farebox.engine.run;

import farebox.engine.method.Settings;

/**
 * A policy as it takes part in a run.
 *
 * @param label tells it from the others, so that one policy can meet itself under other settings
 */
public record PolicyChoice(String id, String label, Settings settings) {

  public static PolicyChoice of(String id) {
    return new PolicyChoice(id, id, Settings.DEFAULTS);
  }
}
