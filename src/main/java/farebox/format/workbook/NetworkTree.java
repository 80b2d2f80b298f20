package farebox.format.workbook;

import farebox.engine.model.Cabin;
import farebox.format.document.Node;
import farebox.format.table.CellAddress;
import farebox.format.table.Column;
import farebox.format.table.Row;
import java.util.List;
import java.util.function.Function;

/** Turns the tables of a network into the tree that its JSON would give. */
final class NetworkTree {

  private NetworkTree() {}

  static Node of(Sheets sheets, Function<Column, Node> heading) {
    ChildRows seats = new ChildRows(sheets, ScenarioTable.SEATS, Columns.LEG);
    ChildRows rides = new ChildRows(sheets, ScenarioTable.UNRESERVED, Columns.PRODUCT);
    CellAddress origin = sheets.address(ScenarioTable.SCENARIO);
    Node rules =
        new StructBuilder(origin)
            .put("longerNotCheaper", heading.apply(Columns.LONGER_NOT_CHEAPER))
            .put("neverDecrease", heading.apply(Columns.NEVER_DECREASE))
            .put("noSplitSaving", heading.apply(Columns.NO_SPLIT_SAVING))
            .put("cabinGaps", sheets.list(ScenarioTable.CABIN_GAPS, NetworkTree::gap))
            .build();
    Node network =
        new StructBuilder(origin)
            .put("services", sheets.list(ScenarioTable.SERVICES, NetworkTree::service))
            .put("legs", sheets.list(ScenarioTable.LEGS, row -> leg(row, seats)))
            .put("products", sheets.list(ScenarioTable.PRODUCTS, row -> product(row, rides)))
            .put("priceRules", rules)
            .build();
    seats.checkOrphans();
    rides.checkOrphans();
    return network;
  }

  private static Node service(Row row) {
    Node coaches =
        new StructBuilder(row.address())
            .put("seats", row.get(Columns.COACH_SEATS))
            .put("max", row.get(Columns.MAX_COACHES))
            .put("minUnreserved", row.get(Columns.MIN_UNRESERVED))
            .put("maxUnreserved", row.get(Columns.MAX_UNRESERVED))
            .put("cost", row.get(Columns.COACH_COST))
            .put("standingPenalty", row.get(Columns.STANDING_PENALTY))
            .put("standingExponent", row.get(Columns.STANDING_EXPONENT))
            .buildIfAny();
    return new StructBuilder(row.address())
        .put("id", row.get(Columns.SERVICE_ID))
        .put("coaches", coaches)
        .build();
  }

  private static Node leg(Row row, ChildRows seatRows) {
    Node id = row.get(Columns.LEG_ID);
    List<Row> cabins = seatRows.of(id);
    CellAddress origin = cabins.isEmpty() ? row.address() : cabins.get(0).address();
    StructBuilder seats = new StructBuilder(origin);
    StructBuilder blocked = new StructBuilder(origin);
    StructBuilder limits = new StructBuilder(origin);
    for (Row cabin : cabins) {
      String name =
          cabin.get(Columns.CABIN) instanceof Node.Text text ? text.value() : Cabin.STANDARD;
      seats.put(name, cabin.get(Columns.SEATS));
      blocked.putIfPresent(name, cabin.get(Columns.BLOCKED));
      limits.putIfPresent(name, cabin.get(Columns.SELLING_LIMIT));
    }
    return new StructBuilder(row.address())
        .put("id", id)
        .put("service", row.get(Columns.SERVICE))
        .put("from", row.get(Columns.FROM))
        .put("to", row.get(Columns.TO))
        .put("departs", row.get(Columns.DEPARTS))
        .put("arrives", row.get(Columns.ARRIVES))
        .put("km", row.get(Columns.KM))
        .put("seats", seats.build())
        .put("blocked", blocked.build())
        .put("sellingLimit", limits.build())
        .build();
  }

  private static Node product(Row row, ChildRows rides) {
    Node id = row.get(Columns.PRODUCT_ID);
    return new StructBuilder(row.address())
        .put("id", id)
        .put("cabin", row.get(Columns.CABIN))
        .put("legs", row.get(Columns.LEGS))
        .put("unreserved", rides.of(id), NetworkTree::ride)
        .put("fares", row.get(Columns.FARES))
        .put("minPrice", row.get(Columns.MIN_PRICE))
        .put("maxPrice", row.get(Columns.MAX_PRICE))
        .put("currentPrice", row.get(Columns.CURRENT_PRICE))
        .put("cost", row.get(Columns.COST))
        .build();
  }

  private static Node ride(Row row) {
    return new StructBuilder(row.address())
        .put("legs", row.get(Columns.LEGS))
        .put("share", row.get(Columns.SHARE))
        .build();
  }

  private static Node gap(Row row) {
    return new StructBuilder(row.address())
        .put("lower", row.get(Columns.LOWER_CABIN))
        .put("higher", row.get(Columns.HIGHER_CABIN))
        .put("gap", row.get(Columns.GAP))
        .build();
  }
}
