package farebox.engine.policy.ladder;

import farebox.engine.policy.PlanReportBuilder;
import farebox.engine.sales.SalesState;

/** What one solve gives: a way to pick fares until the next. Immutable. */
interface FareChoice {

  /** The fare of a product that has a seat left on all its legs, or closed. */
  double price(int product, SalesState sales);

  /** Starts the plan's report, with its objective and its limits or bid prices. */
  PlanReportBuilder describe();
}
