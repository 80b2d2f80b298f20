package farebox.engine.demand;

/**
 * What the operator expects to keep of one ticket, after discounts, refunds and the passenger's
 * cost: {@code share × price − cost}.
 *
 * @param share above 0
 * @param cost negative where the expected fees outweigh the costs
 */
public record Margin(double share, double cost) {

  /** The operator keeps exactly the posted price. */
  public static final Margin WHOLE_PRICE = new Margin(1, 0);

  public boolean isWholePrice() {
    return share == 1 && cost == 0;
  }

  public double at(double price) {
    return share * price - cost;
  }

  /** The posted price that leaves this margin. */
  public double priceFor(double margin) {
    return (margin + cost) / share;
  }
}
