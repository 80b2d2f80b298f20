package farebox.format.workbook;

import farebox.engine.validation.Limits;
import farebox.format.document.Node;
import farebox.format.table.CellAddress;
import farebox.format.table.Column;
import farebox.format.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns the tables of a forecast into the tree that its JSON would give. */
final class ForecastTree {

  private ForecastTree() {}

  static Node of(Sheets sheets, Function<Column, Node> heading) {
    CellAddress origin = sheets.address(ScenarioTable.SCENARIO);
    ChildRows options = new ChildRows(sheets, ScenarioTable.OPTIONS, Columns.SEGMENT);
    ChildRows prices = new ChildRows(sheets, ScenarioTable.WILLINGNESS, Columns.SEGMENT);
    Node forecast =
        new StructBuilder(sheets.address(ScenarioTable.SEGMENTS))
            .put("periods", sheets.list(ScenarioTable.PERIODS, ForecastTree::period))
            .put("groupShares", groupShares(sheets))
            .put("levelSpread", heading.apply(Columns.LEVEL_SPREAD))
            .put("cancellations", cancellations(origin, heading))
            .put("noShows", noShows(origin, heading))
            .put("rivals", sheets.list(ScenarioTable.RIVALS, ForecastTree::rival))
            .put(
                "segments",
                sheets.list(ScenarioTable.SEGMENTS, row -> segment(row, options, prices)))
            .build();
    options.checkOrphans();
    prices.checkOrphans();
    return forecast;
  }

  private static Node cancellations(CellAddress origin, Function<Column, Node> heading) {
    return new StructBuilder(origin)
        .put("share", heading.apply(Columns.CANCELLATIONS))
        .put("fee", heading.apply(Columns.CANCELLATION_FEE))
        .buildIfAny();
  }

  private static Node noShows(CellAddress origin, Function<Column, Node> heading) {
    return new StructBuilder(origin)
        .put("share", heading.apply(Columns.NO_SHOWS))
        .put("refund", heading.apply(Columns.NO_SHOW_REFUND))
        .put("deniedCost", heading.apply(Columns.DENIED_COST))
        .buildIfAny();
  }

  private static Node rival(Row row) {
    return new StructBuilder(row.address())
        .put("id", row.get(Columns.RIVAL_ID))
        .put("price", row.get(Columns.RIVAL_PRICES))
        .build();
  }

  private static Node period(Row row) {
    return new StructBuilder(row.address())
        .put("daysBefore", row.get(Columns.DAYS_BEFORE))
        .put("slots", row.get(Columns.SLOTS))
        .build();
  }

  /** The sizes may come in any order, and one that is left out has no share. */
  private static Node groupShares(Sheets sheets) {
    CellAddress table = sheets.address(ScenarioTable.PARTIES);
    List<Row> rows = sheets.rows(ScenarioTable.PARTIES);
    TreeMap<Integer, Node> shares = new TreeMap<>();
    for (Row row : rows) {
      Node cell = row.get(Columns.PARTY_SIZE);
      double size = cell instanceof Node.Numeric number ? number.value().doubleValue() : 0;
      boolean valid = size >= 1 && size <= Limits.PARTY_SIZE && size == Math.rint(size);
      if (!(cell instanceof Node.Unreadable)
          && (!valid || shares.put((int) size, row.get(Columns.SHARE)) != null)) {
        String remedy =
            "List each size once, as a whole number from 1 to " + Limits.PARTY_SIZE + ".";
        sheets
            .findings()
            .fault(Sheets.address(cell.origin()), "This is no new party size.", remedy);
      }
    }
    if (rows.isEmpty() || shares.size() < rows.size()) {
      return new Node.Absent(table);
    }
    Node none = new Node.Numeric(table, 0.0);
    return new Node.Sequence(
        table,
        IntStream.rangeClosed(1, shares.lastKey())
            .mapToObj(size -> shares.getOrDefault(size, none))
            .toList());
  }

  private static Node segment(Row row, ChildRows options, ChildRows prices) {
    Node id = row.get(Columns.SEGMENT_ID);
    List<Row> points = prices.of(id);
    return new StructBuilder(row.address())
        .put("id", id)
        .put("product", row.get(Columns.OPTIONAL_PRODUCT))
        .put("discount", row.get(Columns.DISCOUNT))
        .put("arrivals", row.get(Columns.ARRIVALS))
        .put("priceSensitivity", row.get(Columns.SENSITIVITIES))
        .put("noPurchase", row.get(Columns.NO_PURCHASE))
        .put("options", options.of(id), ForecastTree::option)
        .put("willingness", points.isEmpty() ? new Node.Absent(row.address()) : willingness(points))
        .build();
  }

  private static Node option(Row row) {
    return new StructBuilder(row.address())
        .put("product", row.get(Columns.OPTIONAL_PRODUCT))
        .put("rival", row.get(Columns.RIVAL))
        .put("utility", row.get(Columns.UTILITY))
        .put("priceSensitivity", row.get(Columns.SENSITIVITY))
        .build();
  }

  /** The table has a row for each price; JSON has one for each period. */
  private static Node willingness(List<Row> rows) {
    CellAddress origin = rows.get(0).address();
    List<List<Node>> byPrice = rows.stream().map(row -> items(row.get(Columns.SHARES))).toList();
    int periods = byPrice.stream().mapToInt(List::size).max().orElse(0);
    List<Node> byPeriod = new ArrayList<>();
    for (int period = 0; period < periods; period++) {
      List<Node> shares = new ArrayList<>();
      for (int price = 0; price < rows.size(); price++) {
        List<Node> given = byPrice.get(price);
        shares.add(
            period < given.size()
                ? given.get(period)
                : new Node.Absent(rows.get(price).address(Columns.SHARES, period)));
      }
      byPeriod.add(new Node.Sequence(origin, shares));
    }
    return new StructBuilder(origin)
        .put("prices", rows, row -> row.get(Columns.PRICE))
        .put("shares", new Node.Sequence(origin, byPeriod))
        .build();
  }

  private static List<Node> items(Node series) {
    return series instanceof Node.Sequence sequence ? sequence.items() : List.of(series);
  }
}
