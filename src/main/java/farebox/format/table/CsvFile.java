package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.InvalidInputException;
import farebox.format.file.DecodedText;
import farebox.format.file.InputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A CSV file in any encoding, separated by commas, semicolons, tabs or bars. Unless it declares its
 * separator, each is tried on its first rows.
 *
 * @param declared whether the first line only names the separator, and so is no row
 */
record CsvFile(InputFile file, char separator, boolean declared, boolean lenient)
    implements TableSource {

  /** In order of preference: a comma may also be a decimal mark, and the first two may not. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final int ROWS_TRIED = 100;
  private static final int HEAD_BYTES = 64;
  private static final Pattern DECLARED = Pattern.compile("(?i)\\x{FEFF}*\"?sep=([\\t;,|])\"?\\R");
  private static final Pattern FENCE = Pattern.compile("\\x{FEFF}*```");

  /** What a separator makes of the rows: how many it splits, and whether all come out alike. */
  private record Trial(char separator, boolean rectangular, int rowsSplit, int fields) {}

  /** If {@code lenient}, text after a closing quotation mark is kept as part of the value. */
  static CsvFile of(InputFile file, boolean lenient) {
    byte[] head = file.head(HEAD_BYTES);
    String start = new String(head, DecodedText.unicodeOf(head));
    InputFile text = FENCE.matcher(start).lookingAt() ? unfenced(file) : file;
    Matcher declared = DECLARED.matcher(start);
    return declared.lookingAt()
        ? new CsvFile(text, declared.group(1).charAt(0), true, lenient)
        : new CsvFile(text, separatorOf(text), false, lenient);
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public boolean decimalPoint() {
    return separator == ',';
  }

  @Override
  public RowCursor open() {
    var cursor = new CsvCursor(file, separator, lenient);
    if (declared) {
      cursor.skipLine();
    }
    return cursor;
  }

  /** Text that was copied from a chat or a Markdown page is short enough to hold. */
  private static InputFile unfenced(InputFile file) {
    String text = file.reading(() -> DecodedText.of(file.bytes())).text();
    return InputFile.of(file.name(), text.getBytes(UTF_8));
  }

  private static char separatorOf(InputFile file) {
    return SEPARATORS.stream()
        .map(separator -> trial(file, separator))
        .filter(trial -> trial.rowsSplit() > 0)
        .max(
            Comparator.comparing(Trial::rectangular)
                .thenComparingInt(Trial::rowsSplit)
                .thenComparingInt(Trial::fields))
        .map(Trial::separator)
        .orElse(',');
  }

  private static Trial trial(InputFile file, char separator) {
    List<Integer> widths = new ArrayList<>();
    boolean rectangular;
    try (var cursor = new CsvCursor(file, separator, false)) {
      while (cursor.number() < ROWS_TRIED && cursor.next()) {
        if (!cursor.isEmptyLine()) {
          widths.add(cursor.width());
        }
      }
      rectangular = widths.stream().distinct().count() == 1;
    } catch (InvalidInputException quotesDoNotFit) {
      rectangular = false;
    }
    List<Integer> split = widths.stream().filter(width -> width > 1).toList();
    return new Trial(
        separator, rectangular, split.size(), split.stream().mapToInt(width -> width).sum());
  }
}
