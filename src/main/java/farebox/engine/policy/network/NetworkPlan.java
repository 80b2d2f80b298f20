package farebox.engine.policy.network;

import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;

/** A network's opening price list, which each sales horizon revises when a period starts. */
record NetworkPlan(Repricer repricer, PriceList opening) implements Plan {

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
    private final Checkpoints reviews =
        Checkpoints.periodStarts(repricer.network().scenario().horizon());
    private PriceList current = opening;

    RevisedPrices(SalesState sales) {
      this.sales = sales;
    }

    @Override
    public double price(int product) {
      return current.price(product, sales.period());
    }

    @Override
    public double nextReview() {
      return repricer.settings().get(NetworkSettings.RESOLVE)
          ? reviews.after(sales.daysLeft())
          : NEVER;
    }

    @Override
    public void review() {
      current = repricer.review(sales, current);
    }
  }
}
