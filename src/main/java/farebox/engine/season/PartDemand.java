package farebox.engine.season;

import farebox.engine.model.Scenario;

/**
 * A part's demand on one date: a scenario for the whole horizon, times a level.
 *
 * @param everyDate whether the scenario is the same on all dates, so that only the level differs
 * @param spread how unsure the level is, as a share of itself
 */
record PartDemand(Scenario scenario, boolean everyDate, double level, double spread) {

  PartDemand with(Scenario other) {
    return new PartDemand(other, everyDate, level, spread);
  }

  /** The scenario with the level worked into it. */
  Scenario scaled() {
    return scenario.withForecast(scenario.forecast().scaled(level).withLevelSpread(spread));
  }
}
