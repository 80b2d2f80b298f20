package farebox.server.scenario.edit;

import farebox.server.web.Query;

/**
 * The part of a scenario that the editor shows.
 *
 * @param row a row to bring into view, whichever page it is on; 0 for none
 * @param bulkRows the rows that a bulk change has just altered; negative if there was none
 */
public record EditorPosition(String table, RowFilter filter, int page, int row, int bulkRows) {

  static EditorPosition of(Query query) {
    return new EditorPosition(
        query.text("table"),
        new RowFilter(query.text("find"), query.text("from"), query.text("to")),
        query.page("page"),
        query.number("row", 0),
        query.number("changed", -1));
  }

  static EditorPosition at(String table, int row) {
    return new EditorPosition(table, RowFilter.ALL, 1, row, -1);
  }

  EditorPosition onPage(int other) {
    return new EditorPosition(table, filter, other, 0, -1);
  }

  EditorPosition onRow(int other) {
    return new EditorPosition(table, filter, page, other, -1);
  }

  EditorPosition afterBulkChange(int rows) {
    return new EditorPosition(table, filter, page, 0, rows);
  }

  /** The end of the editor's address, from its question mark on. */
  String query() {
    return "?table="
        + Query.encode(table)
        + part("find", filter.find())
        + part("from", filter.from())
        + part("to", filter.to())
        + (page > 1 ? "&page=" + page : "")
        + (bulkRows >= 0 ? "&changed=" + bulkRows : "")
        + (row > 0 ? "&row=" + row : "");
  }

  private static String part(String name, String value) {
    return value.isEmpty() ? "" : "&" + name + "=" + Query.encode(value);
  }
}
