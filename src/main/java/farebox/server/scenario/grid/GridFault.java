package farebox.server.scenario.grid;

/**
 * A fault at a cell of an edited grid.
 *
 * @param row the row's lasting number; 0 for the table as a whole
 * @param heading empty for the row as a whole
 */
public record GridFault(String table, int row, String heading, String message) {

  public boolean isAt(EditedGrid grid, int inRow, Heading column) {
    return row == inRow && table.equals(grid.table().title()) && heading.equals(column.name());
  }
}
