package farebox.engine.explain;

import farebox.engine.compiled.Supply;
import farebox.engine.pricing.Splits;
import farebox.engine.pricing.Splits.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A journey on which two shorter tickets, for the same seats, cost less than the through one
 * (Hohberger, section 2.2.2). Its field names are the JSON contract.
 *
 * @param at the stop where the first ticket ends
 */
public record SplitTicket(
    String product,
    int period,
    double price,
    String at,
    String first,
    double firstPrice,
    String second,
    double secondPrice,
    double saving) {

  private static final double ROUNDING = 1e-9;

  /** Each such journey and period once, with its cheapest split; the largest saving first. */
  public static List<SplitTicket> allIn(Supply supply, ReportedPrices prices) {
    Splits all =
        Splits.among(IntStream.range(0, supply.productCount()).mapToObj(supply::product).toList());
    List<SplitTicket> found = new ArrayList<>();
    int[] periods = prices.periods();
    for (int product = 0; product < supply.productCount(); product++) {
      List<Split> splits = Arrays.stream(all.of(product)).mapToObj(all::get).toList();
      for (int period : periods) {
        cheapest(supply, prices, product, period, splits).ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingDouble(SplitTicket::saving).reversed());
    return found;
  }

  private static Optional<SplitTicket> cheapest(
      Supply supply, ReportedPrices prices, int product, int period, List<Split> splits) {
    double through = prices.price(product, period);
    return splits.stream()
        .map(split -> of(supply, prices, product, period, split))
        .filter(ticket -> Double.isFinite(through) && ticket.saving() > ROUNDING * through)
        .max(Comparator.comparingDouble(SplitTicket::saving));
  }

  private static SplitTicket of(
      Supply supply, ReportedPrices prices, int product, int period, Split split) {
    double through = prices.price(product, period);
    double first = prices.price(split.first(), period);
    double second = prices.price(split.second(), period);
    return new SplitTicket(
        supply.product(product).id(),
        period,
        through,
        supply.resource(supply.resourcesOf(split.second())[0]).leg().from(),
        supply.product(split.first()).id(),
        first,
        supply.product(split.second()).id(),
        second,
        Math.rint((through - first - second) * 1e6) / 1e6);
  }
}
