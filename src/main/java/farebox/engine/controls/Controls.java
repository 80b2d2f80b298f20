package farebox.engine.controls;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.model.PriceRules;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fares and seat limits that a sales system can apply without Farebox. A fare is open while the
 * product's fullest leg has more seats left than the fare protects, and the cheapest open fare is
 * charged.
 *
 * @param byProduct each product's fares, cheapest first; none where it is closed
 */
public record Controls(List<List<Fare>> byProduct) {
  /**
   * One fare on sale.
   *
   * @param seatsProtected its protection level
   * @param seatsAuthorised the same limit as the seats that may still be sold at it
   */
  public record Fare(double price, int seatsProtected, int seatsAuthorised) {}

  /**
   * The controls that come closest to a plan, from a state until they are next replaced.
   *
   * @param untilDaysLeft when that is; 0 or less for departure
   */
  public static Controls of(
      CompiledScenario scenario, ControlSource plan, SalesState sales, double untilDaysLeft) {
    List<List<Fare>> fitted =
        new PlanProbe(scenario, plan, sales, Math.max(0, untilDaysLeft))
            .run().stream().map(NestedFares::fares).toList();
    var controls = new Controls(fitted);
    return scenario.priceRules().longerNotCheaper()
        ? controls.revised(scenario, sales, IntStream.empty(), (prices, seatsLeft) -> {})
        : controls;
  }

  /**
   * Cabins fill apart, and so do the parts of a split. Limits cannot keep a rule between them, so
   * each product then has one fare.
   */
  static boolean mayFollowSeats(PriceRules rules) {
    return rules.cabinGaps().isEmpty() && !rules.noSplitSaving();
  }

  /** Changes the prices that are charged with so many seats left. Any may be closed. */
  @FunctionalInterface
  public interface Revision {
    void apply(double[] prices, int seatsLeft);
  }

  /**
   * These controls with other prices, which are then raised as far as is needed for none to fall as
   * seats go, and for the rules between products to hold whatever sells.
   *
   * @param alsoAt the seats left at which the revision starts to act differently
   */
  public Controls revised(
      CompiledScenario scenario, SalesState sales, IntStream alsoAt, Revision revision) {
    return new OrderedFares(scenario, sales, this).revised(alsoAt, revision);
  }

  /** A product's price with so many seats left on its fullest leg, or {@link Control#CLOSED}. */
  public double price(int product, int seatsLeft) {
    for (Fare fare : byProduct.get(product)) {
      if (seatsLeft > fare.seatsProtected()) {
        return fare.price();
      }
    }
    return Control.CLOSED;
  }

  /**
   * The seats that a product's limits count down from, which are fewer than the state's where the
   * plan runs fewer coaches than it might.
   */
  public int seatsNow(Supply supply, SalesState sales, int product) {
    List<Fare> fares = byProduct.get(product);
    return fares.isEmpty()
        ? seatsLeft(supply, sales, product)
        : fares.get(0).seatsProtected() + fares.get(0).seatsAuthorised();
  }

  /** The seats left on a product's fullest leg. An unreserved ticket has no limit. */
  public static int seatsLeft(Supply supply, SalesState sales, int product) {
    int left = Integer.MAX_VALUE;
    for (int resource : supply.resourcesOf(product)) {
      left = Math.min(left, sales.seatsLeft(resource));
    }
    return left;
  }
}
