package farebox.engine.policy.network;

import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.ResolvingControl;
import farebox.engine.sales.SalesState;

/** A network's opening price list, which each sales horizon revises at its reviews. */
record NetworkPlan(Repricer repricer, PriceList opening, double solvedAt, Checkpoints reviews)
    implements Plan {

  @Override
  public PlanReport report() {
    return new NetworkReport(repricer.network(), opening).build();
  }

  @Override
  public double seatShare() {
    return repricer.seatShare();
  }

  @Override
  public Control open(SalesState sales) {
    return new ResolvingControl<>(sales, opening, solvedAt, reviews, repricer::review) {
      @Override
      public double price(int product) {
        return solution.price(product, sales.period());
      }

      @Override
      public double steadyUntil() {
        return repricer.network().scenario().horizon().end(sales.period());
      }

      @Override
      public boolean onlyRises() {
        return true;
      }
    };
  }
}
