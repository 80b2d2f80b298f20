package farebox.server.departure.offer;

import farebox.server.departure.SaleStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a departure has on sale.
 *
 * @param stale always false, and kept for the programs that read it
 * @param offers empty unless it is on sale
 */
public record DepartureOffers(SaleStatus status, boolean stale, List<Offer> offers) {

  /**
   * One product.
   *
   * @param price for one seat; null if it is closed or sold out
   * @param seatsLeft on its fullest leg; null for an unreserved ticket
   */
  public record Offer(String product, @Nullable Double price, @Nullable Integer seatsLeft) {}
}
