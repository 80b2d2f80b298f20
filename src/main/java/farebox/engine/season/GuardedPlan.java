package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.ForwardingControl;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A plan whose prices pass through guard rails, and then keep the scenario's rules again. */
final class GuardedPlan implements ControlSource {

  private final Supply supply;
  private final ControlSource plan;
  private final List<ProductGuard> guards;
  private final PriceLimits limits;

  /** Takes a guard for each of the scenario's products. */
  GuardedPlan(CompiledScenario scenario, ControlSource plan, List<ProductGuard> guards) {
    this.supply = scenario.supply();
    this.plan = plan;
    this.guards = guards;
    limits = PriceLimits.inCoins(scenario);
  }

  @Override
  public Control open(SalesState sales) {
    return new Guarded(plan.open(sales), sales);
  }

  @Override
  public Optional<CompiledScenario> learnsFrom() {
    return plan.learnsFrom();
  }

  @Override
  public double seatShare() {
    return plan.seatShare();
  }

  private final class Guarded extends ForwardingControl {
    private final SalesState sales;
    private final int[] seatsAtFirst = new int[supply.productCount()];
    private final double[] planned = new double[seatsAtFirst.length];
    private final double[] prices = new double[seatsAtFirst.length];
    private long version = -1;
    private double daysLeft;

    Guarded(Control inner, SalesState sales) {
      super(inner);
      this.sales = sales;
      Arrays.setAll(seatsAtFirst, this::seatsTaken);
    }

    @Override
    public double price(int product) {
      if (version != sales.version() || daysLeft != sales.daysLeft()) {
        version = sales.version();
        daysLeft = sales.daysLeft();
        Arrays.setAll(planned, each -> sales.fits(each, 1) ? super.price(each) : CLOSED);
        Arrays.setAll(prices, this::guarded);
        limits.round(prices);
      }
      return planned[product] == CLOSED ? CLOSED : prices[product];
    }

    /** A closed product counts as at its lowest price, where it pushes no other up. */
    private double guarded(int product) {
      return planned[product] == CLOSED
          ? 0
          : guards
              .get(product)
              .apply(
                  planned[product],
                  supply.product(product).pricing(),
                  seatsTaken(product) > seatsAtFirst[product]);
    }

    private int seatsTaken(int product) {
      int taken = 0;
      for (int resource : supply.resourcesOf(product)) {
        taken += sales.seatsSold(resource);
      }
      return taken;
    }

    @Override
    public boolean onlyRises() {
      return false;
    }

    @Override
    public void requested() {
      super.requested();
      version = -1;
    }

    @Override
    public void review() {
      super.review();
      version = -1;
    }
  }
}
