package farebox.format.table;

import farebox.format.file.DecodedText;
import java.util.regex.Pattern;

/**
 * Keeps a text a text. A spreadsheet would run a CSV field that starts like a formula, and a reader
 * tidies spaces; a leading apostrophe, the spreadsheets' own mark for text, prevents both. It also
 * tells a text from a formula's error.
 */
final class Escapes {

  /** A workbook's cells are typed, so only their spaces need the mark. */
  static final Escapes WORKBOOK = new Escapes("");

  static final Escapes CSV = new Escapes("=+-@＝＋－＠");

  private static final char NO_BREAK_SPACE = 0xA0;

  /** A formula's error as spreadsheets save it in text, or the hashes of too narrow a column. */
  private static final Pattern ERROR =
      Pattern.compile(
          "#(N/A|N/D|N/B|NV|DIV/0!|(NAME|NOM|NOME|NAAM)\\?|¿NOMBRE\\?|#{4,}"
              + "|¡?(REF|VALUE|NUM|NULL|SPILL|CALC|ERROR|BEZUG|WERT|ZAHL|VALEUR|VALOR|VALORE|RIF)!)"
              + "|Err:\\d{3}");

  private final String formulaStarts;

  private Escapes(String formulaStarts) {
    this.formulaStarts = formulaStarts;
  }

  String marked(String text) {
    return needsMark(text) ? "'" + text : text;
  }

  /** The reverse of {@link #marked}. The apostrophe of 's-Hertogenbosch stays. */
  Cell read(String field) {
    return field.startsWith("'") && needsMark(field.substring(1))
        ? Cell.of(field.substring(1))
        : isError(field) ? new Cell.Broken(field) : Cell.typed(field);
  }

  /** Without what cannot be seen: outer spaces, no-break spaces, and accents stored apart. */
  static String tidied(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && invisible(text.charAt(start))) {
      start++;
    }
    while (end > start && invisible(text.charAt(end - 1))) {
      end--;
    }
    return DecodedText.composed(text.substring(start, end).replace(NO_BREAK_SPACE, ' '));
  }

  private boolean needsMark(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    String rest = text.substring(first);
    return !rest.isEmpty()
        && (formulaStarts.indexOf(rest.charAt(0)) >= 0
            || isError(rest)
            || !tidied(rest).equals(rest));
  }

  private static boolean isError(String text) {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR.matcher(text).matches();
  }

  private static boolean invisible(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT;
  }
}
