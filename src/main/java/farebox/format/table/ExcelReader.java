package farebox.format.table;

import farebox.engine.model.InvalidInputException;
import farebox.format.file.FileBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an Excel workbook. A formula counts as the result that was saved with it. */
final class ExcelReader {

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i:general)");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");

  private final CellCount count = new CellCount();
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private ExcelReader() {}

  static List<Table> read(byte[] bytes) {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), withFormats)) {
      ExcelReader reader = new ExcelReader();
      List<Table> tables = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        tables.add(reader.table(sheet));
      }
      return tables;
    } catch (InvalidInputException tooLarge) {
      throw tooLarge;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a damaged workbook with whatever exception its parser happens to meet.
      throw FileBytes.fault(
          "The workbook is damaged, or is in the Strict Open XML form.",
          "Open it, and save it again as an ordinary Excel workbook (.xlsx).");
    }
  }

  private Table table(Sheet sheet) throws IOException {
    List<List<Cell>> rows = new ArrayList<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      stream.forEachOrdered(
          row -> {
            int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
            count.add(skipped);
            count.add(row.getCellCount());
            rows.addAll(Collections.nCopies(skipped, List.of()));
            rows.add(row.stream().map(this::cell).toList());
          });
    }
    return new Table(sheet.getName(), rows, false);
  }

  private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.blank();
    }
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return new Cell.Broken(Objects.requireNonNullElse(cell.getRawValue(), "#N/A"));
    }
    if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
      return isDate(cell)
          ? new Cell.Moment(number.doubleValue())
          : new Cell.Numeric(number.doubleValue());
    }
    if (value == null) {
      return cell.getFormula() == null ? Cell.blank() : new Cell.Broken("=" + cell.getFormula());
    }
    return Escapes.WORKBOOK.read(unescaped(value.toString()));
  }

  private boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return dateFormats.computeIfAbsent(
          format, code -> DATE_PART.matcher(FORMAT_LITERALS.matcher(code).replaceAll("")).find());
    }
    // The built-in date and time formats of ECMA-376, which a workbook need not spell out.
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
