package farebox.format.table;

import farebox.format.file.InputFile;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Walks through a worksheet. A formula counts as the result that was saved with it. */
final class SheetCursor implements RowCursor {

  private static final double NANOS_A_DAY = 86_400e9;

  private final Workbook workbook;
  private final MergedCells merged;
  private final XmlPart xml;
  private final List<Cell> cells = new ArrayList<>();
  private int number;

  SheetCursor(Workbook workbook, InputFile part) {
    this.workbook = workbook;
    this.merged = MergedCells.of(part);
    this.xml = new XmlPart(part);
  }

  @Override
  public boolean next() {
    if (!xml.find("row")) {
      return false;
    }
    try {
      String row = xml.attribute("r");
      number = row.isEmpty() ? number + 1 : Integer.parseInt(row);
      cells.clear();
      while (xml.nextWithin("row")) {
        if (xml.name().equals("c")) {
          String reference = xml.attribute("r");
          int column = reference.isEmpty() ? cells.size() : MergedCells.columnOf(reference);
          MergedCells.put(cells, column, readCell());
        }
      }
    } catch (NumberFormatException | DateTimeException malformed) {
      throw XmlPart.damaged();
    }
    merged.fill(number, cells);
    return true;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public int width() {
    return cells.size();
  }

  @Override
  public Cell cell(int position) {
    return position < cells.size() ? cells.get(position) : Cell.blank();
  }

  @Override
  public void close() {
    xml.close();
  }

  private Cell readCell() {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String formula = null;
    String value = "";
    Cell inline = Cell.blank();
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "f" -> formula = xml.text();
        case "v" -> value = xml.text();
        case "is" -> inline = xml.richText();
        default -> {}
      }
    }
    if (type.equals("e")) {
      return new Cell.Broken(value.isEmpty() ? "#N/A" : value);
    }
    if (formula != null && inline.isBlank() && isPlaceholder(value, type)) {
      return new Cell.Broken("=" + formula);
    }
    return value.isEmpty() ? inline : typed(value, type, style);
  }

  /** A program that cannot calculate stores nothing for a formula's result, or 0. */
  private boolean isPlaceholder(String value, String type) {
    return value.isEmpty()
        ? workbook.isUncalculated() || !type.equals("str")
        : workbook.isUncalculated() && value.equals("0");
  }

  private Cell typed(String value, String type, String style) {
    return switch (type) {
      case "s" -> workbook.sharedString(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> XmlPart.textCell(value);
      case "b" -> Cell.of(String.valueOf(value.equals("1") || value.equals("true")));
      case "d" -> isoMoment(value);
      default -> {
        double number = Double.parseDouble(value);
        yield Double.isFinite(number)
            ? workbook.number(number, style.isEmpty() ? 0 : Integer.parseInt(style))
            : Cell.of(value);
      }
    };
  }

  /** The Strict form writes a date, a time or both as in ISO 8601. */
  private static Cell isoMoment(String value) {
    double days = 0;
    for (String part : value.replace("Z", "").split("T", -1)) {
      if (part.contains(":")) {
        days += LocalTime.parse(part).toNanoOfDay() / NANOS_A_DAY;
      } else if (!part.isEmpty()) {
        days += (double) ChronoUnit.DAYS.between(Stamp.EXCEL_EPOCH, LocalDate.parse(part));
      }
    }
    return new Cell.Moment(days);
  }
}
