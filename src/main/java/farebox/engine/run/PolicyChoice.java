package farebox.engine.run;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.method.Settings;

/**
 * A policy as it takes part in a run.
 *
 * @param label unique in the run, so that one policy can take part twice with different settings
 */
public record PolicyChoice(String id, String label, Settings settings) {

  public static PolicyChoice of(String id) {
    return new PolicyChoice(id, id, Settings.DEFAULTS);
  }

  /** The name that people see: the label that the user gave, or else the catalogue's name. */
  public static String nameOf(String id, String label) {
    return label.equals(id)
        ? Catalogue.policy(id).map(known -> known.description().name()).orElse(label)
        : label;
  }
}
