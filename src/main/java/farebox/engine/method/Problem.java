package farebox.engine.method;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;

/**
 * What a policy or bound is asked to solve.
 *
 * @param sales the state to start from. It may change later, so a plan keeps no reference to it
 * @param effort the share of their usual work that solvers may do. They count it, and never time it
 */
public record Problem(
    CompiledScenario scenario,
    SalesState sales,
    Settings settings,
    Workers workers,
    Progress progress,
    double effort) {
  /** The whole horizon, with default settings, on the caller's thread. */
  public static Problem fromStart(CompiledScenario scenario) {
    return from(scenario, new Inventory(scenario));
  }

  /** The same from any state. */
  public static Problem from(CompiledScenario scenario, SalesState sales) {
    return new Problem(scenario, sales, Settings.DEFAULTS, Workers.SERIAL, Progress.NONE, 1);
  }

  public Problem with(Settings other) {
    return new Problem(scenario, sales, other, workers, progress, effort);
  }

  public Problem using(Workers threads, Progress listener) {
    return new Problem(scenario, sales, settings, threads, listener, effort);
  }

  /** The same problem on a scenario with the same products and resources. */
  public Problem on(CompiledScenario other) {
    return new Problem(other, sales, settings, workers, progress, effort);
  }

  public Problem startingFrom(SalesState other) {
    return new Problem(scenario, other, settings, workers, progress, effort);
  }

  public Problem withEffort(double share) {
    return new Problem(scenario, sales, settings, workers, progress, share);
  }

  /** The same problem if exactly this many times the customers came. */
  public Problem atLevel(double level) {
    return on(scenario.atLevel(level));
  }

  /** The share of a period's arrivals that is still to come. */
  public double shareLeft(int period) {
    return scenario.horizon().shareLeft(period, sales.daysLeft());
  }
}
