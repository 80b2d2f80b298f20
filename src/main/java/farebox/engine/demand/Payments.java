package farebox.engine.demand;

import java.util.List;

/**
 * What one segment's customers pay, and what the operator keeps of it.
 *
 * @param discount the share of the posted price that they do not pay
 * @param margins by option; none where the operator keeps the whole price of each
 */
record Payments(double discount, List<Margin> margins) {

  /** Before the margins, which depend on the segment's typical prices, are known. */
  static Payments withDiscount(double discount) {
    return new Payments(discount, List.of());
  }

  Payments withMargins(SegmentDemand segment, TicketTerms terms) {
    Margin[] found = new Margin[segment.products().length];
    boolean whole = true;
    for (int option = 0; option < found.length; option++) {
      found[option] =
          terms.margin(segment.products()[option], discount, segment.typicalPrice(option));
      whole &= found[option].isWholePrice();
    }
    return whole ? this : new Payments(discount, List.of(found));
  }

  Margin margin(int option) {
    return margins.isEmpty() ? Margin.WHOLE_PRICE : margins.get(option);
  }
}
