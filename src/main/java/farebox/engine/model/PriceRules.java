package farebox.engine.model;

import java.util.List;

/**
 * Rules that hold among the products on sale.
 *
 * @param longerNotCheaper a product costs no more than any whose legs include all of its own
 * @param neverDecrease a product's price never falls as departure nears
 * @param noSplitSaving a through ticket costs no more than two shorter ones on the same legs
 */
public record PriceRules(
    boolean longerNotCheaper,
    List<CabinGap> cabinGaps,
    boolean neverDecrease,
    boolean noSplitSaving) {

  public static final PriceRules NONE = new PriceRules(false, List.of(), false);

  public PriceRules {
    cabinGaps = List.copyOf(cabinGaps);
  }

  public PriceRules(boolean longerNotCheaper, List<CabinGap> cabinGaps, boolean neverDecrease) {
    this(longerNotCheaper, cabinGaps, neverDecrease, false);
  }

  public PriceRules withNoSplitSaving(boolean holds) {
    return new PriceRules(longerNotCheaper, cabinGaps, neverDecrease, holds);
  }

  /** Whether any rule ties one product's price to another's. */
  public boolean tieProducts() {
    return longerNotCheaper || noSplitSaving || !cabinGaps.isEmpty();
  }

  /** On the same legs, the higher cabin costs at least {@code gap} more than the lower. */
  public record CabinGap(String lower, String higher, double gap) {}
}
