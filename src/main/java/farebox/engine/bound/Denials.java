package farebox.engine.bound;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.TicketTerms;
import farebox.engine.model.NoShows;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesState;

/** What a bound may assume about passengers who are left behind. */
final class Denials {

  private Denials() {}

  /** Whether some passenger costs more to carry than to refund and compensate. */
  static boolean canSaveMoney(CompiledScenario scenario) {
    if (!scenario.supply().isOverbooked()) {
      return false;
    }
    double leastPaid =
        1 - scenario.demand().segments().mapToDouble(SegmentDemand::discount).max().orElse(0);
    double deniedCost = scenario.source().forecast().noShows().deniedCost();
    return scenario.source().network().products().stream()
        .anyMatch(product -> product.cost() > leastPaid * product.pricing().lowest() + deniedCost);
  }

  /**
   * The state with no more tickets to sell than would fill the seats on average. That limits a
   * fluid model only if a ticket whose holder is sure to be left behind earns nothing; otherwise
   * the state stays as it is.
   */
  static SalesState withinTheSeats(CompiledScenario scenario, SalesState sales) {
    if (!scenario.supply().isOverbooked() || canEarnWithoutASeat(scenario)) {
      return sales;
    }
    double turnUp = 1 - scenario.source().forecast().noShows().share();
    Inventory limited = Inventory.snapshot(scenario, sales);
    for (int index = 0; index < scenario.supply().resourceCount(); index++) {
      Resource resource = scenario.supply().resource(index);
      limited.limit(
          index, (int) Math.min(resource.capacity(), Math.ceil(resource.seats() / turnUp)));
    }
    return limited;
  }

  /** Such a ticket still earns what is kept from those who cancel or do not turn up. */
  private static boolean canEarnWithoutASeat(CompiledScenario scenario) {
    TicketTerms terms = scenario.demand().terms();
    NoShows noShows = terms.noShows();
    double highest =
        terms.products().stream()
            .mapToDouble(product -> product.pricing().highest())
            .max()
            .orElse(0);
    double keptShare = noShows.share() * (1 - noShows.refund());
    double fees = (terms.bookingsPerTicket() - 1) * Math.min(highest, terms.cancellations().fee());
    return (keptShare > 0 ? keptShare * highest : 0) + fees
        > (1 - noShows.share()) * noShows.deniedCost();
  }
}
