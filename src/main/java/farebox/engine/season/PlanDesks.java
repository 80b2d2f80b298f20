package farebox.engine.season;

import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** A desk for each of the plans that price a part's products. All see the same sales. */
final class PlanDesks {

  private final List<SalesDesk> byProduct;
  private final List<SalesDesk> desks;
  private final SalesState start;
  private final int[] entered;

  /** Takes the plan of each product. */
  PlanDesks(List<PartPlan> plans) {
    IdentityHashMap<PartPlan, SalesDesk> opened = new IdentityHashMap<>();
    byProduct = plans.stream().map(plan -> opened.computeIfAbsent(plan, PlanDesks::open)).toList();
    desks = byProduct.stream().distinct().toList();
    start = plans.get(0).sales();
    entered = new int[plans.size()];
  }

  private static SalesDesk open(PartPlan plan) {
    return new SalesDesk(
        plan.scenario(), plan.plan(), Inventory.snapshot(plan.scenario(), plan.sales()));
  }

  SalesState sales() {
    return desks.get(0).sales();
  }

  /** The seats of a resource that may be sold beyond those that were held at the start. */
  int seatsToSell(int resource) {
    return sales().seatsLeft(resource) + sales().seatsSold(resource) - start.seatsSold(resource);
  }

  double[] pricesAt(double daysLeft) {
    for (SalesDesk desk : desks) {
      desk.advanceTo(daysLeft);
      desk.request();
    }
    double[] prices = new double[entered.length];
    Arrays.setAll(prices, product -> byProduct.get(product).price(product, 1));
    return prices;
  }

  /**
   * Enters whole tickets until each product's are nearest to so many since the start. A leg keeps
   * its last seat, since rounding must not close a product that still has part of one to sell.
   */
  void follow(double[] tickets, double daysLeft) {
    desks.forEach(desk -> desk.advanceTo(daysLeft));
    for (int product = 0; product < tickets.length; product++) {
      int seats = (int) Math.round(tickets[product]) - entered[product];
      while (seats > 0 && !sales().fits(product, seats + 1)) {
        seats--;
      }
      if (seats > 0) {
        entered[product] += seats;
        for (SalesDesk desk : desks) {
          desk.enter(product, seats);
        }
      }
    }
  }
}
