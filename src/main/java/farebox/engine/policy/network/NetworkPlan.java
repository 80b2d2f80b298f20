package farebox.engine.policy.network;

import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;

/** A network's opening price list, which each sales horizon revises at its reviews. */
record NetworkPlan(Repricer repricer, PriceList opening, Checkpoints reviews) implements Plan {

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
    return new RevisedPrices(sales);
  }

  private final class RevisedPrices implements Control {
    private final SalesState sales;
    private PriceList current = opening;

    RevisedPrices(SalesState sales) {
      this.sales = sales;
    }

    @Override
    public boolean onlyRises() {
      return true;
    }

    @Override
    public double price(int product) {
      return current.price(product, sales.period());
    }

    @Override
    public double nextReview() {
      return reviews.after(sales.daysLeft());
    }

    @Override
    public void review() {
      current = repricer.review(sales, current);
    }
  }
}
