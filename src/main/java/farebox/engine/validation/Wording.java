package farebox.engine.validation;

import java.util.regex.Pattern;

/** How faults quote the user's values. */
public final class Wording {

  private static final int MAX_QUOTE_LENGTH = 80;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private Wording() {}

  public static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  /** The start of a text, without the control characters that a terminal would obey. */
  public static String shortened(String text) {
    String start =
        text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "…" : text;
    return CONTROL.matcher(start).replaceAll("?");
  }
}
