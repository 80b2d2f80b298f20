package farebox.engine.model;

import java.util.List;

/**
 * Rules that hold among the products on sale.
 *
 * @param longerNotCheaper a product costs no more than any whose legs include all of its own
 * @param neverDecrease a product's price never falls as departure nears
 */
public record PriceRules(
    boolean longerNotCheaper, List<CabinGap> cabinGaps, boolean neverDecrease) {

  public static final PriceRules NONE = new PriceRules(false, List.of(), false);

  public PriceRules {
    cabinGaps = List.copyOf(cabinGaps);
  }

  /** On the same legs, the higher cabin costs at least {@code gap} more than the lower. */
  public record CabinGap(String lower, String higher, double gap) {}
}
