package farebox.format.season;

import farebox.engine.controls.Controls;
import farebox.engine.history.Item;
import farebox.engine.model.Network;
import farebox.engine.model.Route;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a network's controls: one for each fare, by product and price. */
public final class ControlRows {

  /**
   * One fare on sale.
   *
   * @param price null only in a list of changes, for a product that is no longer on sale
   * @param seatsAuthorised null for an unreserved ticket, which has no limit
   */
  public record Row(
      LocalDate date,
      String product,
      String service,
      String from,
      String to,
      String cabin,
      @Nullable Double price,
      int seatsProtected,
      @Nullable Integer seatsAuthorised) {}

  private record Limit(@Nullable Double price, int seatsProtected) {}

  private final Network network;
  private final List<Item> items;

  public ControlRows(Network network) {
    this.network = network;
    items = Item.allOf(network);
  }

  public List<Row> of(LocalDate date, Controls controls) {
    List<Row> rows = new ArrayList<>();
    for (Item item : items) {
      boolean reserved =
          network.products().get(item.productIndex()).route() instanceof Route.Reserved;
      for (Controls.Fare fare : controls.byProduct().get(item.productIndex())) {
        rows.add(
            new Row(
                date,
                item.product(),
                item.service(),
                item.from(),
                item.to(),
                item.cabin(),
                fare.price(),
                fare.seatsProtected(),
                reserved ? fare.seatsAuthorised() : null));
      }
    }
    return rows;
  }

  /**
   * Of one date, all the rows of each product whose fares or protection levels have changed, and a
   * row without a price for each that has closed. The seats authorised follow from the sales, so a
   * change in those alone is none.
   */
  public static List<Row> changes(List<Row> before, List<Row> after) {
    Map<String, List<Row>> old = byProduct(before);
    List<Row> changed = new ArrayList<>();
    byProduct(after)
        .forEach(
            (product, rows) -> {
              if (!limits(rows)
                  .equals(limits(Objects.requireNonNullElse(old.remove(product), List.of())))) {
                changed.addAll(rows);
              }
            });
    for (List<Row> closed : old.values()) {
      Row row = closed.get(0);
      changed.add(
          new Row(
              row.date(),
              row.product(),
              row.service(),
              row.from(),
              row.to(),
              row.cabin(),
              null,
              0,
              0));
    }
    return changed;
  }

  /** Every name that a row can hold. */
  Stream<String> names() {
    return items.stream().map(Item::toString);
  }

  private static Map<String, List<Row>> byProduct(List<Row> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Row::product, LinkedHashMap::new, Collectors.toList()));
  }

  private static List<Limit> limits(List<Row> rows) {
    return rows.stream().map(row -> new Limit(row.price(), row.seatsProtected())).toList();
  }
}
