package farebox.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Tells which character separates a CSV file's fields, by trying each on its first rows. */
final class Separators {

  /** In order of preference: a comma may also be a decimal mark, and the first two may not. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private static final int ROWS_TRIED = 100;

  /** What a separator makes of the rows: how many it splits, and whether all come out alike. */
  private record Trial(char separator, boolean rectangular, int rowsSplit, int fields) {}

  private Separators() {}

  /** A comma if nothing splits any row. */
  static char of(String text) {
    return CANDIDATES.stream()
        .map(separator -> trial(text, separator))
        .filter(trial -> trial.rowsSplit() > 0)
        .max(
            Comparator.comparing(Trial::rectangular)
                .thenComparingInt(Trial::rowsSplit)
                .thenComparingInt(Trial::fields))
        .map(Trial::separator)
        .orElse(',');
  }

  static CSVParser parser(String text, char separator, boolean lenient) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(lenient)
            .get();
    return CSVParser.parse(text, format);
  }

  private static Trial trial(String text, char separator) {
    List<Integer> widths = new ArrayList<>();
    boolean rectangular;
    try (CSVParser parser = parser(text, separator, false)) {
      parser.stream()
          .limit(ROWS_TRIED)
          .filter(row -> row.size() > 1 || !row.get(0).isEmpty())
          .map(CSVRecord::size)
          .forEachOrdered(widths::add);
      rectangular = widths.stream().distinct().count() == 1;
    } catch (IOException | UncheckedIOException quotesDoNotFit) {
      rectangular = false;
    }
    List<Integer> split = widths.stream().filter(width -> width > 1).toList();
    return new Trial(
        separator, rectangular, split.size(), split.stream().mapToInt(width -> width).sum());
  }
}
