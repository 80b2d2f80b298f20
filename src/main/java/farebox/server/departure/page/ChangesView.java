package farebox.server.departure.page;

import farebox.engine.sales.Formation;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.departure.solve.SolveChanges;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one solve changed, as tables. */
public record ChangesView(SolveChanges changes, Money money, Query query) {

  public PagedTable prices() {
    return PagedTable.of(
        changes.prices(),
        query.page("prices"),
        List.of(
            PagedTable.text("Product", SolveChanges.PriceChange::product),
            PagedTable.number("Before", change -> price(change.before())),
            PagedTable.number("After", change -> price(change.after()))));
  }

  public PagedTable coaches() {
    return PagedTable.of(
        changes.coaches(),
        query.page("trains"),
        List.of(
            PagedTable.text("Train", SolveChanges.CoachChange::service),
            PagedTable.text("Before", change -> formation(change.before())),
            PagedTable.text("After", change -> formation(change.after()))));
  }

  private String price(@Nullable Double price) {
    return price == null ? "Closed" : money.price(price);
  }

  private static String formation(@Nullable Formation coaches) {
    return coaches == null
        ? NumberText.DASH
        : "%d reserved, %d unreserved".formatted(coaches.reserved(), coaches.unreserved());
  }
}
