package farebox.format.table;

import farebox.engine.validation.Wording;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads yes and no. */
public final class Flags {

  private static final Set<String> YES =
      Set.of("yes", "y", "true", "t", "1", "x", "ja", "j", "wahr", "oui", "vrai", "si", "sí", "sì");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "f", "0", "nein", "nee", "falsch", "non", "faux");

  /** Data frames write a column of 0 and 1 as 0.0 and 1.0. */
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=^[01])[.,]0+$");

  private Flags() {}

  /** Empty if the text is neither. */
  public static Optional<Boolean> parse(String text) {
    String word = ZERO_DECIMALS.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("");
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }

  static boolean read(Cell cell) throws BadCellException {
    return parse(cell.text())
        .orElseThrow(
            () ->
                new BadCellException(
                    Wording.quoted(cell.text()) + " is neither yes nor no.", "Write yes or no."));
  }
}
