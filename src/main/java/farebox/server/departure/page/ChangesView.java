package farebox.server.departure.page;

import farebox.engine.sales.Formation;
import farebox.server.departure.solve.Changes;
import farebox.server.web.Figures;
import farebox.server.web.Money;
import farebox.server.web.Query;
import farebox.server.web.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one solve changed, as tables. */
public record ChangesView(Changes changes, Money money, Query query) {

  public Table prices() {
    return Table.of(
        changes.prices(),
        query.page("prices"),
        List.of(
            Table.text("Product", Changes.PriceChange::product),
            Table.number("Before", change -> price(change.before())),
            Table.number("After", change -> price(change.after()))));
  }

  public Table coaches() {
    return Table.of(
        changes.coaches(),
        query.page("trains"),
        List.of(
            Table.text("Train", Changes.CoachChange::service),
            Table.text("Before", change -> formation(change.before())),
            Table.text("After", change -> formation(change.after()))));
  }

  private String price(@Nullable Double price) {
    return price == null ? "Closed" : money.price(price);
  }

  private static String formation(@Nullable Formation coaches) {
    return coaches == null
        ? Figures.DASH
        : "%d reserved, %d unreserved".formatted(coaches.reserved(), coaches.unreserved());
  }
}
