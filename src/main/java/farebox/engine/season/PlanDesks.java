package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Formation;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.LevelEstimate;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** A desk for each of the plans that price a part's products. All see the same sales. */
final class PlanDesks {

  private final List<Desk> byProduct;
  private final List<Desk> desks;
  private final SalesState start;
  private final int[] entered;

  /** A path knows how much it was expected to sell, so its desk is spared learning the level. */
  private static final class Desk implements ControlSource {
    private final PartPlan plan;
    private final Inventory inventory;
    private final LevelEstimate prior;
    private final SalesDesk desk;

    Desk(PartPlan plan) {
      this.plan = plan;
      inventory = Inventory.snapshot(plan.scenario(), plan.sales());
      double spread = plan.plan().learnsFrom().map(CompiledScenario::levelSpread).orElse(0.0);
      prior = inventory.level().isCertain() ? LevelEstimate.withSpread(spread) : inventory.level();
      inventory.setLevel(prior);
      desk = new SalesDesk(plan.scenario(), this, inventory);
    }

    @Override
    public Control open(SalesState sales) {
      return plan.plan().open(sales);
    }

    @Override
    public double seatShare() {
      return plan.plan().seatShare();
    }

    void learn(double sold, double expected) {
      double party = plan.scenario().demand().meanPartyOfACustomer();
      inventory.setLevel(prior.after(sold / party, expected / prior.mean() / party));
    }
  }

  /** Takes the plan of each product. */
  PlanDesks(List<PartPlan> plans) {
    IdentityHashMap<PartPlan, Desk> opened = new IdentityHashMap<>();
    byProduct = plans.stream().map(plan -> opened.computeIfAbsent(plan, Desk::new)).toList();
    desks = byProduct.stream().distinct().toList();
    start = plans.get(0).sales();
    entered = new int[plans.size()];
  }

  /** The coaches that each train would run with if it left now. */
  List<Formation> coaches() {
    return desks.get(0).desk.coaches();
  }

  SalesState sales() {
    return desks.get(0).inventory;
  }

  /** The seats of a resource that may be sold beyond those that were held at the start. */
  int seatsToSell(int resource) {
    return sales().seatsLeft(resource) + sales().seatsSold(resource) - start.seatsSold(resource);
  }

  double[] pricesAt(double daysLeft) {
    for (Desk each : desks) {
      each.desk.advanceTo(daysLeft);
      each.desk.request();
    }
    double[] prices = new double[entered.length];
    Arrays.setAll(prices, product -> byProduct.get(product).desk.price(product, 1));
    return prices;
  }

  /**
   * Enters whole tickets until each product's are nearest to so many since the start. A leg keeps
   * its last seat, since rounding must not close a product that still has part of one to sell.
   *
   * @param expected the tickets that the forecast would have sold at the same prices
   */
  void follow(double[] tickets, double expected) {
    double sold = Arrays.stream(tickets).sum();
    desks.forEach(each -> each.learn(sold, expected));
    for (int product = 0; product < tickets.length; product++) {
      int seats = (int) Math.round(tickets[product]) - entered[product];
      while (seats > 0 && !fitsAll(product, seats + 1)) {
        seats--;
      }
      if (seats > 0) {
        entered[product] += seats;
        for (Desk each : desks) {
          each.desk.enter(product, seats);
        }
      }
    }
  }

  /** Plans may have chosen different coaches, and none can go on from beyond its own. */
  private boolean fitsAll(int product, int seats) {
    return desks.stream().allMatch(each -> each.inventory.fits(product, seats));
  }
}
