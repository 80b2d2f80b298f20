package farebox.engine.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.DemandClock;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan has on sale at one time with so many seats left. The field names are the JSON
 * contract.
 *
 * <p>The plan's control is taken through all its reviews up to that time, as if the seats had sold
 * in proportion to the expected customers. That path matters to a control that solves again, or
 * never lowers a price.
 */
public record OfferSnapshot(double daysBefore, List<Seats> legs, List<Offer> offers) {

  public record Seats(String leg, String cabin, int seatsLeft) {}

  /**
   * One product's offer.
   *
   * @param price null where it is closed
   * @param seatsLeft on its fullest leg; null for an unreserved ticket
   */
  public record Offer(String product, @Nullable Double price, @Nullable Integer seatsLeft) {}

  /**
   * Takes the snapshot.
   *
   * @param seatsLeft by resource; a number above the capacity means that none is sold
   */
  public static OfferSnapshot at(
      CompiledScenario scenario, ControlSource plan, double daysBefore, int[] seatsLeft) {
    var inventory = new Inventory(scenario);
    var desk = new SalesDesk(scenario, plan, inventory);
    int[] toSell = new int[seatsLeft.length];
    Arrays.setAll(
        toSell, resource -> Math.max(0, inventory.seatsLeft(resource) - seatsLeft[resource]));
    var clock = new DemandClock(scenario);
    double byThen = clock.customersSoFar(daysBefore);
    while (desk.nextReview() >= daysBefore) {
      double review = desk.nextReview();
      sellUpTo(inventory, toSell, byThen > 0 ? clock.customersSoFar(review) / byThen : 0);
      desk.advanceTo(review);
    }
    desk.advanceTo(daysBefore);
    sellUpTo(inventory, toSell, 1);
    desk.request();
    return shownBy(desk, scenario.supply());
  }

  private static void sellUpTo(Inventory inventory, int[] toSell, double share) {
    for (int resource = 0; resource < toSell.length; resource++) {
      int due = (int) Math.round(share * toSell[resource]) - inventory.seatsSold(resource);
      inventory.take(resource, Math.min(due, inventory.seatsLeft(resource)));
    }
  }

  private static OfferSnapshot shownBy(SalesDesk desk, Supply supply) {
    SalesState sales = desk.sales();
    List<Seats> legs =
        IntStream.range(0, supply.resourceCount())
            .mapToObj(
                at ->
                    new Seats(
                        supply.resource(at).leg().id(),
                        supply.resource(at).cabin(),
                        sales.seatsLeft(at)))
            .toList();
    List<Offer> offers =
        IntStream.range(0, supply.productCount())
            .mapToObj(product -> offer(desk, supply, product))
            .toList();
    return new OfferSnapshot(sales.daysLeft(), legs, offers);
  }

  private static Offer offer(SalesDesk desk, Supply supply, int product) {
    double price = desk.price(product, 1);
    return new Offer(
        supply.product(product).id(),
        price == Control.CLOSED ? null : price,
        Arrays.stream(supply.resourcesOf(product))
            .mapToObj(desk.sales()::seatsLeft)
            .min(Integer::compare)
            .orElse(null));
  }
}
