package farebox.server.line.ledger;

import farebox.engine.history.Item;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.format.sales.AsOf;
import farebox.format.sales.SaleRow;
import farebox.format.sales.SalesCollector;
import java.time.LocalDateTime;
import java.util.stream.Stream;

/**
 * What a departure's rows come to, once refunds and cancellations are taken off.
 *
 * @param tickets by product
 * @param revenue by product
 * @param stranded the seats of products that its timetable no longer has
 */
public record Holdings(int[] tickets, double[] revenue, int stranded) {

  /** Late enough for every row to count, whatever the clock of the sales system said. */
  private static final AsOf ALL_KNOWN = new AsOf(LocalDateTime.of(9999, 1, 1, 0, 0), false);

  static SalesHistory history(Stream<SaleRow> rows) {
    var collector = new SalesCollector("", ALL_KNOWN);
    rows.forEach(collector::addDistinct);
    return collector.finish().build();
  }

  static Holdings of(Stream<SaleRow> rows, int products) {
    SalesHistory history = history(rows);
    Sales sales = history.sales();
    int[] tickets = new int[products];
    double[] revenue = new double[products];
    int stranded = 0;
    for (int row = 0; row < sales.size(); row++) {
      int product = history.items().get(sales.item(row)).productIndex();
      int held = sales.isCancelled(row) ? 0 : sales.seats(row);
      if (product == Item.NO_PRODUCT) {
        stranded += held;
      } else {
        tickets[product] += held;
        revenue[product] += Double.isNaN(sales.paid(row)) ? 0 : held * sales.paid(row);
      }
    }
    return new Holdings(tickets, revenue, stranded);
  }
}
