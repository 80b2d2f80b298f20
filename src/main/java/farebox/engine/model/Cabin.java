package farebox.engine.model;

/**
 * The seats of one cabin on one leg.
 *
 * @param blocked seats expected to go to tickets that are not controlled, such as passes
 */
public record Cabin(String name, int seats, double blocked) {

  /** The cabin of a product that names none, and of every reserved coach. */
  public static final String STANDARD = "standard";

  private static final double ROUNDING = 1e-9;

  /** The same cabin in a bigger or a smaller vehicle. */
  public Cabin withSeats(int others) {
    return new Cabin(name, others, Math.min(blocked, others));
  }

  /** The whole seats left to sell once the blocked ones are taken off. */
  public int sellable() {
    return (int) Math.floor(seats - blocked + ROUNDING);
  }
}
