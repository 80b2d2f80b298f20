package farebox.engine.solver.dp;

import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Posts, at each request, the best price list that lowers no price. */
final class MarkupControl implements Control {

  private final List<MarkupProgram> programs;
  private final SalesState sales;
  private final IntUnaryOperator seatsLeft;
  private final int[] posted;
  private final double[] prices;

  MarkupControl(List<MarkupProgram> programs, int products, SalesState sales) {
    this.programs = programs;
    this.sales = sales;
    seatsLeft = sales::seatsLeft;
    posted = new int[programs.size()];
    prices = new double[products];
    for (int part = 0; part < posted.length; part++) {
      post(part, bestToFollow(part));
    }
  }

  @Override
  public boolean onlyRises() {
    return true;
  }

  @Override
  public double price(int product) {
    return prices[product];
  }

  @Override
  public void requested() {
    for (int part = 0; part < posted.length; part++) {
      int best = bestToFollow(part);
      if (best != posted[part]) {
        post(part, best);
      }
    }
  }

  private int bestToFollow(int part) {
    return programs
        .get(part)
        .bestToFollow(posted[part], sales.period(), sales.daysLeft(), seatsLeft);
  }

  private void post(int part, int list) {
    posted[part] = list;
    PriceLists lists = programs.get(part).lists();
    int[] products = lists.products();
    for (int place = 0; place < products.length; place++) {
      prices[products[place]] = lists.price(list, place);
    }
  }
}
