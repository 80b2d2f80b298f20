package farebox.engine.demand;

import farebox.engine.model.Cancellations;
import farebox.engine.model.Forecast;
import farebox.engine.model.NoShows;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import java.util.List;

/**
 * Works out each ticket's {@link Margin}.
 *
 * @param bookingsPerTicket the bookings that one ticket stands for: 1, or more where only those
 *     that are not cancelled are counted
 */
public record TicketTerms(
    List<Product> products,
    Cancellations cancellations,
    NoShows noShows,
    double bookingsPerTicket) {

  public static TicketTerms of(Scenario scenario) {
    Forecast forecast = scenario.forecast();
    return new TicketTerms(
        scenario.network().products(), forecast.cancellations(), forecast.noShows(), 1);
  }

  /** The terms on which each ticket that is kept also brings in its share of the others' fees. */
  public TicketTerms perTicketKept() {
    return new TicketTerms(products, cancellations, noShows, 1 / (1 - cancellations.share()));
  }

  /**
   * A cancellation leaves the lesser of the fee and what was paid. The margin counts whichever is
   * less at the typical price, so at other prices it errs on the side of a bound.
   */
  Margin margin(int product, double discount, double typicalPrice) {
    Product sold = products.get(product);
    double cancelled = cancellations.share();
    if (discount == 0
        && sold.cost() == 0
        && cancelled == 0
        && noShows.share() * noShows.refund() == 0) {
      return Margin.WHOLE_PRICE;
    }
    double price =
        Math.min(sold.pricing().highest(), Math.max(sold.pricing().lowest(), typicalPrice));
    boolean feeTakesAll = cancellations.fee() >= (1 - discount) * price;
    double kept =
        (1 - cancelled) * (1 - noShows.share() * noShows.refund()) + (feeTakesAll ? cancelled : 0);
    double cost =
        (1 - cancelled) * (1 - noShows.share()) * sold.cost()
            - (feeTakesAll ? 0 : cancelled * cancellations.fee());
    return new Margin(bookingsPerTicket * kept * (1 - discount), bookingsPerTicket * cost);
  }
}
