package farebox.format.table;

/**
 * Keeps a text a text. A spreadsheet would run a CSV field that starts like a formula, and a reader
 * trims spaces; a leading apostrophe, the spreadsheets' own mark for text, prevents both.
 */
final class Escapes {

  /** A workbook's cells are typed, so only their outer spaces need the mark. */
  static final Escapes WORKBOOK = new Escapes("");

  static final Escapes CSV = new Escapes("=+-@＝＋－＠");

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
        : Cell.typed(field);
  }

  static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && invisible(text.charAt(start))) {
      start++;
    }
    while (end > start && invisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private boolean needsMark(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length()
        && (formulaStarts.indexOf(text.charAt(first)) >= 0
            || invisible(text.charAt(first))
            || invisible(text.charAt(text.length() - 1)));
  }

  private static boolean invisible(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT;
  }
}
