package farebox.cli;

import farebox.engine.text.NumberText;
import farebox.format.table.Cell;
import farebox.format.table.Table;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a table for a person: numbers rounded and right-aligned, and empty columns left out. */
final class TextTable {

  private static final int ROWS_SHOWN = 100;
  private static final int MAX_WIDTH = 100;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private TextTable() {}

  static void print(PrintWriter out, Table table) {
    if (!table.hasData()) {
      return;
    }
    int shown = Math.min(table.rows().size(), ROWS_SHOWN + 1);
    List<List<Cell>> columns =
        IntStream.range(0, table.rows().get(0).size())
            .mapToObj(
                column ->
                    IntStream.range(0, shown).mapToObj(row -> table.cell(row, column)).toList())
            .filter(cells -> !cells.stream().skip(1).allMatch(Cell::isBlank))
            .toList();
    List<String> lines = lines(columns, false);
    out.println();
    (lines.get(0).length() > MAX_WIDTH ? lines(columns, true) : lines).forEach(out::println);
    if (shown < table.rows().size()) {
      out.println(
          "… and " + NumberText.count(table.rows().size() - shown, "more row") + ": see --json.");
    }
  }

  /** A user's text without the characters that a terminal would obey. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** With as many decimals as a number of this size needs. */
  static String number(double value) {
    return format(value, decimals(new double[] {value}));
  }

  private static List<String> lines(List<List<Cell>> columns, boolean twoLineHeadings) {
    List<List<String>> texts =
        columns.stream().map(cells -> aligned(twoLineHeadings ? folded(cells) : cells)).toList();
    return IntStream.range(0, texts.get(0).size())
        .mapToObj(
            row ->
                texts.stream()
                    .map(column -> column.get(row))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }

  /** Breaks a column's heading at the first space from about its middle on. */
  private static List<Cell> folded(List<Cell> cells) {
    String heading = cells.get(0).text();
    int space = heading.indexOf(' ', heading.length() / 2 - 2);
    Stream<String> halves =
        Stream.of(heading.substring(0, Math.max(0, space)), heading.substring(space + 1));
    return Stream.concat(halves.map(Cell::of), cells.stream().skip(1)).toList();
  }

  private static List<String> aligned(List<Cell> cells) {
    double[] numbers =
        cells.stream()
            .filter(Cell.Numeric.class::isInstance)
            .mapToDouble(cell -> ((Cell.Numeric) cell).value())
            .toArray();
    int decimals = decimals(numbers);
    List<String> texts =
        cells.stream()
            .map(
                cell ->
                    cell instanceof Cell.Numeric number
                        ? format(number.value(), decimals)
                        : printable(cell.text()))
            .toList();
    int width = texts.stream().mapToInt(String::length).max().orElse(1);
    String layout = (numbers.length > 0 ? "%" : "%-") + width + "s";
    return texts.stream().map(text -> String.format(layout, text)).toList();
  }

  private static int decimals(double[] numbers) {
    double largest = Arrays.stream(numbers).map(Math::abs).max().orElse(0);
    if (largest >= 10_000
        || Arrays.stream(numbers).allMatch(number -> number == Math.rint(number))) {
      return 0;
    }
    return largest >= 1 ? 2 : 3;
  }

  private static String format(double value, int decimals) {
    // A hyphen for the minus, so that a column can be pasted into a spreadsheet.
    return NumberText.fixed(value, decimals).replace('−', '-');
  }
}
