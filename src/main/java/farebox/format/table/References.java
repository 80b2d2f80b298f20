package farebox.format.table;

import java.util.regex.Pattern;

/** Notices what a spreadsheet has done to a reference. */
public final class References {

  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

  private References() {}

  /** Whether it is a long number saved as 1.23457E+11, which many references then share. */
  public static boolean isRounded(String reference) {
    return reference.indexOf('+') > 0 && ROUNDED.matcher(reference).matches();
  }
}
