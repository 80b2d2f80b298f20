package farebox.engine.demand;

import java.util.List;
import java.util.stream.IntStream;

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
    List<Margin> found =
        IntStream.range(0, segment.products().length)
            .mapToObj(
                option ->
                    terms.margin(
                        segment.products()[option], discount, segment.typicalPrice(option)))
            .toList();
    return found.stream().allMatch(Margin.WHOLE_PRICE::equals)
        ? this
        : new Payments(discount, found);
  }

  Margin margin(int option) {
    return margins.isEmpty() ? Margin.WHOLE_PRICE : margins.get(option);
  }
}
