package farebox.engine.season;

import farebox.engine.method.Settings;
import farebox.engine.policy.baseline.CurrentPricesPolicy;
import farebox.engine.policy.baseline.LoadStepsPolicy;

/** A policy of the catalogue, with its settings. */
record ConfiguredPolicy(String id, Settings settings) {

  /** An operator's own way of pricing plans nothing, and is exported without guard rails. */
  boolean isOperatorsOwn() {
    return id.equals(CurrentPricesPolicy.ID) || id.equals(LoadStepsPolicy.ID);
  }
}
