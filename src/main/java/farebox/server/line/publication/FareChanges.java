package farebox.server.line.publication;

import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.live.PriceTable;
import farebox.engine.sales.Control;
import farebox.server.line.ledger.Offer;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a departure charges with the seats that it has left, under its old controls and its new.
 *
 * @param before by product; null if it had no controls
 */
record FareChanges(Supply supply, double @Nullable [] before, double[] after) {

  /** The largest share by which a fare moves. A product that opens or closes has not moved. */
  double largestChange() {
    double largest = 0;
    for (int product = 0; before != null && product < after.length; product++) {
      if (before[product] > 0
          && before[product] != Control.CLOSED
          && after[product] != Control.CLOSED) {
        largest = Math.max(largest, Math.abs(after[product] / before[product] - 1));
      }
    }
    return largest;
  }

  /**
   * The rows for the log of offers: the prices that differ from what was charged a moment ago, or
   * from what the last table opened with, which is what the log has.
   */
  List<Offer> offers(@Nullable PriceTable last, Instant now) {
    Controls logged = last == null ? null : last.controlsAt(0);
    return IntStream.range(0, after.length)
        .filter(
            product ->
                before == null
                    || logged == null
                    || after[product] != before[product]
                    || after[product] != logged.price(product, Integer.MAX_VALUE))
        .mapToObj(product -> new Offer(supply.product(product).id(), now, after[product]))
        .toList();
  }
}
