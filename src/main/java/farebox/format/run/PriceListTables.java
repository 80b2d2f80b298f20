package farebox.format.run;

import farebox.engine.explain.Journey;
import farebox.engine.explain.ReportedPrices;
import farebox.engine.explain.SplitTicket;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.util.List;

/** A plan's prices as an analyst looks them up. */
public final class PriceListTables {

  private PriceListTables() {}

  /** A row for each journey and a column for each period. A closed product's cell is blank. */
  public static Table priceList(List<Journey> journeys, ReportedPrices prices) {
    TableBuilder<Journey> table =
        Table.of("Price list", journeys)
            .text("Product", Journey::id)
            .text("From", Journey::from)
            .text("To", Journey::to)
            .text("Departs", Journey::departs)
            .text("Services", Journey::services)
            .text("Cabin", Journey::cabin);
    for (int period : prices.periods()) {
      table =
          table.number(
              "Period " + period,
              journey -> {
                double price = prices.price(journey.product(), period);
                return Double.isFinite(price) ? price : null;
              });
    }
    return table.build();
  }

  public static Table splitTickets(List<SplitTicket> tickets) {
    return Table.of("Split tickets", tickets)
        .text("Product", SplitTicket::product)
        .number("Period", SplitTicket::period)
        .number("Price", SplitTicket::price)
        .text("Split at", SplitTicket::at)
        .text("First", SplitTicket::first)
        .number("First price", SplitTicket::firstPrice)
        .text("Second", SplitTicket::second)
        .number("Second price", SplitTicket::secondPrice)
        .number("Saving", SplitTicket::saving)
        .build();
  }
}
