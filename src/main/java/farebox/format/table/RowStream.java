package farebox.format.table;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import farebox.format.file.InputFile;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of an {@link Export}, one at a time. Empty rows, repeated headers and totals are passed
 * over. Faults are thrown at the end, or as soon as there are more than anyone would mend by hand.
 * Where a date or a number is in doubt, a second pass through the file looks for the evidence.
 */
public final class RowStream implements AutoCloseable {

  private static final int MAX_FAULTS = 20;
  private static final int MAX_ROWS = 50_000_000;

  private final InputFile file;
  private final TableSource source;
  private final ColumnMapping mapping;
  private final TableFindings findings = new TableFindings();
  private final Numbers numbers;
  private final DateTimes dates;
  private final int keyPosition;
  private final RowCursor cursor;
  private Cell key = Cell.blank();
  private boolean warnedOfTotals;
  private int narrowest = Integer.MAX_VALUE;

  RowStream(InputFile file, TableSource source, ColumnMapping mapping) {
    this.file = file;
    this.source = source;
    this.mapping = mapping;
    checkHeader();
    numbers =
        new Numbers(
            source.decimalPoint(),
            () -> cells(positions(Column::holdsNumbers)),
            position -> cells(new int[] {position}),
            findings);
    dates =
        new DateTimes(() -> cells(positions(each -> each.kind() == Column.Kind.DATE)), findings);
    keyPosition = positions(Column::required)[0];
    cursor = source.open();
  }

  public Field field(Column column) {
    int position = mapping.positions().getOrDefault(column, -1);
    return new Field(this, column, position, mapping.headingOf(column).orElse(column.title()));
  }

  /** Moves to the next row of data. Throws {@link InvalidInputException} with the faults. */
  public boolean next() {
    while (faultCount() < MAX_FAULTS && advance()) {
      if (cursor.number() > MAX_ROWS) {
        throw file.named(
            FileBytes.fault(
                "It has more than " + NumberText.count(MAX_ROWS, "row") + ".",
                "Export fewer lines or years."));
      }
      if (cursor.number() > mapping.headerRow() && isData()) {
        checkWidth();
        return true;
      }
    }
    throwFaults();
    return false;
  }

  public void throwFaults() {
    findings.throwFaults();
  }

  /** The faults so far. A row that adds one should not be used. */
  public int faultCount() {
    return findings.faultCount();
  }

  public String table() {
    return mapping.table();
  }

  /** The row's number in a spreadsheet. */
  public int number() {
    return cursor.number();
  }

  /** Where this table's dates leave their order open, takes that of an earlier one. */
  public void followDatesOf(RowStream earlier) {
    dates.follow(earlier.dates);
  }

  public List<Fault> warnings() {
    return Stream.concat(
            cursor.warnings().stream(), findings.warnings().stream().map(CellFault::toFault))
        .toList();
  }

  /** Writes the rest as CSV with only the mapped columns, under their titles, in plain forms. */
  public void writeTo(Appendable out) throws IOException {
    List<Column> kept = mapping.columns().stream().filter(mapping::has).toList();
    List<Field> fields = kept.stream().map(this::field).toList();
    Csv.writeRow(kept.stream().map(column -> Cell.of(column.title())).toList(), out);
    while (next()) {
      Csv.writeRow(fields.stream().map(Field::plain).toList(), out);
    }
  }

  @Override
  public void close() {
    cursor.close();
  }

  Cell cell(int position) {
    return position == keyPosition ? key : cursor.cell(position);
  }

  Numbers numbers() {
    return numbers;
  }

  DateTimes dates() {
    return dates;
  }

  TableFindings findings() {
    return findings;
  }

  private boolean advance() {
    try {
      return cursor.next();
    } catch (InvalidInputException damaged) {
      throw file.named(damaged);
    }
  }

  private void checkHeader() {
    for (Column column : mapping.missing()) {
      findings.fault(
          mapping.address(),
          "The column " + Wording.quoted(column.title()) + " is missing.",
          NamedColumns.remedy(column, mapping.headings()));
    }
    for (int position : positions(column -> true)) {
      String heading = mapping.headings().get(position);
      int last = mapping.headings().lastIndexOf(heading);
      if (last != position) {
        findings.fault(
            new CellAddress(table(), mapping.headerRow(), last + 1, heading),
            "The table has this column twice.",
            "Keep one of them.");
      }
    }
    throwFaults();
  }

  /** The first required column is a date, so only a row without a digit there needs a look. */
  private boolean isData() {
    key = cursor.cell(keyPosition);
    if (key instanceof Cell.Text text ? startsWithDigit(text.text()) : !key.isBlank()) {
      return true;
    }
    List<Cell> row = IntStream.range(0, cursor.width()).mapToObj(cursor::peek).toList();
    List<Cell> filled = row.stream().filter(cell -> !cell.isBlank()).toList();
    if (filled.isEmpty()) {
      return false;
    }
    boolean isHeader =
        IntStream.of(positions(column -> true))
            .allMatch(at -> cursor.peek(at).text().equals(mapping.headings().get(at)));
    if (isHeader || DateTimes.isDate(key)) {
      return !isHeader;
    }
    boolean isFooter = filled.size() == 1 && mapping.headings().size() > 2;
    if (isFooter || TableReader.isTotal(filled.get(0))) {
      if (!warnedOfTotals) {
        warnedOfTotals = true;
        findings.warn(
            new CellAddress(table(), number(), 0, ""),
            "The row looks like totals or a remark, so it and any like it were left out.",
            "If it holds data, give it its date.");
      }
      return false;
    }
    return true;
  }

  private static boolean startsWithDigit(String text) {
    return text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  /** A row is too short if a copy broke off, and too long if an unquoted value has a separator. */
  private void checkWidth() {
    if (cursor.isUnterminated()
        && cursor.width() < mapping.headings().size()
        && cursor.width() < narrowest) {
      findings.fault(
          new CellAddress(table(), number(), 0, ""),
          "The file ends in the middle of this row.",
          "Export or copy it again.");
    }
    narrowest = Math.min(narrowest, cursor.width());
    for (int position = mapping.headings().size(); position < cursor.width(); position++) {
      if (source instanceof CsvFile && !cursor.peek(position).isBlank()) {
        findings.fault(
            new CellAddress(table(), number(), 0, ""),
            "The row has more values than there are headings.",
            "Put a value that holds the separator in quotation marks.");
        return;
      }
    }
  }

  private int[] positions(Predicate<Column> wanted) {
    return mapping.columns().stream()
        .filter(wanted)
        .map(mapping.positions()::get)
        .filter(Objects::nonNull)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The cells at these positions in all rows of data, read lazily by a cursor of their own. */
  private Stream<Cell> cells(int[] positions) {
    RowCursor second = source.open();
    return Stream.generate(second::next)
        .takeWhile(more -> more)
        .filter(more -> second.number() > mapping.headerRow())
        .flatMap(more -> IntStream.of(positions).mapToObj(second::peek))
        .onClose(second::close);
  }
}
