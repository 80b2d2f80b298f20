package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * The seats of one cabin on one leg.
 *
 * @param blocked seats expected to go to tickets that are not controlled, such as passes
 * @param sellingLimit the most tickets that may be held, blocked seats included; null for the seats
 */
public record Cabin(String name, int seats, double blocked, @Nullable Integer sellingLimit) {

  /** The cabin of a product that names none, and of every reserved coach. */
  public static final String STANDARD = "standard";

  private static final double ROUNDING = 1e-9;

  public Cabin(String name, int seats, double blocked) {
    this(name, seats, blocked, null);
  }

  /**
   * The same cabin in a bigger or a smaller vehicle. Its selling limit keeps its ratio to the
   * seats.
   */
  public Cabin withSeats(int others) {
    Integer limit =
        sellingLimit == null || seats == 0 ? null : (int) ((long) sellingLimit * others / seats);
    return new Cabin(name, others, Math.min(blocked, others), limit);
  }

  /** The most tickets that may be sold. Above {@link #sellable()}, the cabin is overbooked. */
  public int ticketLimit() {
    return sellingLimit == null
        ? sellable()
        : (int) Math.max(0, Math.floor(sellingLimit - blocked + ROUNDING));
  }

  /** The whole seats left to sell once the blocked ones are taken off. */
  public int sellable() {
    return (int) Math.floor(seats - blocked + ROUNDING);
  }
}
