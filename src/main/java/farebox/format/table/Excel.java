package farebox.format.table;

import farebox.engine.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes tables as an Excel workbook, a sheet each. Texts are stored as texts, never as formulas.
 */
public final class Excel {

  public static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final String HEADER_FILL = "E8EDF2";
  private static final int ROWS_MEASURED = 200;
  private static final int NARROWEST = 8;
  private static final int WIDEST = 60;
  private static final int WIDEST_NUMBER = 12;

  /** A carriage return, and text that looks like the _x000D_ that Excel writes for one. */
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("\\r|_(?=x\\p{XDigit}{4})");

  private Excel() {}

  /** Takes the tables one at a time, so each may be made only when its turn comes. */
  public static byte[] write(Iterable<Table> tables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Farebox", "1.0")) {
      for (Table table : tables) {
        checkFits(table);
        try (Worksheet sheet = workbook.newWorksheet(table.name())) {
          fill(sheet, table);
        }
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  private static void checkFits(Table table) {
    if (table.rows().size() > Worksheet.MAX_ROWS
        || table.rows().get(0).size() > Worksheet.MAX_COLS) {
      throw new InvalidInputException(
          table.name(), "The table is larger than an Excel sheet.", "Export it as CSV or JSON.");
    }
  }

  private static void fill(Worksheet sheet, Table table) {
    int width = table.rows().get(0).size();
    for (int column = 0; column < width; column++) {
      boolean numeric = lay(sheet, table, column);
      sheet
          .style(0, column)
          .bold()
          .fillColor(HEADER_FILL)
          .horizontalAlignment(numeric ? "right" : "left")
          .set();
    }
    sheet.freezePane(1, 1);
    for (int row = 0; row < table.rows().size(); row++) {
      for (int column = 0; column < width; column++) {
        Cell cell = table.cell(row, column);
        if (cell instanceof Cell.Numeric numeric) {
          sheet.value(row, column, numeric.value());
        } else if (!cell.isBlank()) {
          sheet.value(row, column, escaped(Escapes.WORKBOOK.marked(cell.text())));
        }
      }
    }
  }

  /**
   * Sizes a column, and formats one of texts as text, lest Excel make a date of a typed "1-2".
   * Returns whether it holds numbers.
   */
  private static boolean lay(Worksheet sheet, Table table, int column) {
    int widest = Math.max(NARROWEST, table.cell(0, column).text().length());
    boolean texts = false;
    boolean numbers = false;
    for (int row = 1; row < table.rows().size(); row++) {
      Cell cell = table.cell(row, column);
      texts |= cell instanceof Cell.Text;
      numbers |= cell instanceof Cell.Numeric;
      if (row < ROWS_MEASURED) {
        widest = Math.max(widest, Math.min(cell.text().length(), numbers ? WIDEST_NUMBER : WIDEST));
      }
    }
    sheet.width(column, widest + 2);
    if (texts && !numbers) {
      sheet.style(column).format("@").set();
      sheet.range(1, column, table.rows().size() - 1, column).style().format("@").set();
    }
    return numbers;
  }

  private static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
  }
}
