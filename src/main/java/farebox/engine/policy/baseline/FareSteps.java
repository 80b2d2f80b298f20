package farebox.engine.policy.baseline;

import farebox.engine.compiled.Supply;
import farebox.engine.method.Settings;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.FluidModel;
import java.util.Arrays;
import java.util.List;

/** The prices of {@link LoadStepsPolicy}, raised where a rule between products needs it. */
final class FareSteps implements ControlSource {

  /** Lets a load of exactly a step count as having reached it, despite rounding. */
  private static final double EPSILON = 1e-9;

  private final FluidModel model;
  private final Supply supply;
  private final PriceLimits limits;
  private final double[] loads;
  private final double[] days;
  private final double rise;

  FareSteps(FluidModel model, Settings settings) {
    this.model = model;
    supply = model.scenario().supply();
    limits = PriceLimits.inCoins(model.scenario());
    loads =
        settings.get(LoadStepsPolicy.LOADS).stream().mapToDouble(load -> load).sorted().toArray();
    days = settings.get(LoadStepsPolicy.DAYS).stream().mapToDouble(day -> day).sorted().toArray();
    rise = settings.get(LoadStepsPolicy.RISE);
  }

  @Override
  public Control open(SalesState sales) {
    return new Stepping(sales);
  }

  private double priceAt(int product, int step) {
    double[] fares = supply.fares(product);
    return fares.length > 0
        ? fares[Math.min(step, fares.length - 1)]
        : LoadStepsPolicy.firstPrice(supply.product(product)) * Math.pow(1 + rise, step);
  }

  /** Works the prices out again only when some leg, or the clock, has reached another step. */
  private final class Stepping implements Control {
    private final SalesState sales;
    private final int[] stepByLoad = new int[supply.resourceCount()];
    private final double[] prices = new double[supply.productCount()];
    private int stepByDays = -1;
    private long version = -1;

    Stepping(SalesState sales) {
      this.sales = sales;
    }

    @Override
    public double price(int product) {
      boolean clockMoved = followClock();
      if (followLoads() || clockMoved) {
        Arrays.setAll(prices, each -> priceAt(each, stepOf(each)));
        limits.round(prices);
      }
      return prices[product];
    }

    private boolean followClock() {
      int step = 0;
      while (step < days.length && sales.daysLeft() <= days[days.length - 1 - step] + EPSILON) {
        step++;
      }
      boolean moved = step != stepByDays;
      stepByDays = step;
      return moved;
    }

    private boolean followLoads() {
      if (version == sales.version()) {
        return false;
      }
      version = sales.version();
      boolean moved = false;
      for (int resource = 0; resource < stepByLoad.length; resource++) {
        int sold = sales.seatsSold(resource);
        double load = (double) sold / Math.max(1, sold + sales.seatsLeft(resource));
        int step = 0;
        while (step < loads.length && load + EPSILON >= loads[step]) {
          step++;
        }
        moved |= step != stepByLoad[resource];
        stepByLoad[resource] = step;
      }
      return moved;
    }

    private int stepOf(int product) {
      int step = stepByDays;
      for (int resource : supply.resourcesOf(product)) {
        step = Math.max(step, stepByLoad[resource]);
      }
      return step;
    }

    @Override
    public List<Formation> coaches() {
      return BaselinePlans.settle(model, sales::ticketsSold);
    }
  }
}
