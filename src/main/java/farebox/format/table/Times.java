package farebox.format.table;

import farebox.engine.model.ClockTime;
import farebox.engine.validation.Wording;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a time of day: 18:05, 18:05:00, 6:05 PM, 18h05, 18.05, 25:10, or Excel's fraction of a day.
 */
public final class Times {

  private static final int MINUTES_A_DAY = 24 * 60;
  private static final int MAX_DAYS = 30;
  private static final double ONE_SECOND = 1.0 / 60;
  private static final String REMEDY = "Write it like 18:05, or 25:10 for the next day.";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,4})(?:[:h]([0-5]\\d)(?::00(?:[.,]0+)?)?)?[\\s\\p{Z}]*(?:([ap])\\.?m\\.?)?");

  /** 0.25 and 1.25 are left out, since they are more likely fractions of a day. */
  private static final Pattern DOTTED = Pattern.compile("(\\d\\d|[2-9])\\.([0-5]\\d)");

  private Times() {}

  /** A time that was typed into a form; empty if it is none. */
  public static Optional<ClockTime> typed(String text) {
    try {
      return Optional.of(read(Cell.typed(text)));
    } catch (BadCellException noTime) {
      return Optional.empty();
    }
  }

  static ClockTime read(Cell cell) throws BadCellException {
    if (cell instanceof Cell.Moment moment) {
      return ofDays(moment.days());
    }
    Matcher clock = CLOCK.matcher(withColon(cell));
    if (clock.matches() && (clock.group(2) != null || clock.group(3) != null)) {
      int hours = Integer.parseInt(clock.group(1));
      int minutes = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
      if (clock.group(3) == null) {
        return new ClockTime(60 * hours + minutes);
      }
      if (hours <= 12) {
        int afternoon = clock.group(3).equalsIgnoreCase("p") ? 12 : 0;
        return new ClockTime(60 * (hours % 12 + afternoon) + minutes);
      }
    }
    // An Excel time that has lost its format. A bare 18 or 8.3 could mean too many things.
    if (cell.text().matches("0([.,]\\d+)?|\\d[.,]\\d{3,}")) {
      return ofDays(Double.parseDouble(cell.text().replace(',', '.')));
    }
    throw new BadCellException(Wording.quoted(cell.text()) + " is not a time of day.", REMEDY);
  }

  /** A number is left as it is: 8.25 in a numeric cell may well be hours, and so 8:15. */
  private static String withColon(Cell cell) {
    Matcher dotted = DOTTED.matcher(cell.text());
    return cell instanceof Cell.Text && dotted.matches()
        ? dotted.group(1) + ":" + dotted.group(2)
        : cell.text();
  }

  private static ClockTime ofDays(double days) throws BadCellException {
    if (days < 0 || days > MAX_DAYS) {
      throw new BadCellException("It is a date, not a time of day.", REMEDY);
    }
    double minutes = days * MINUTES_A_DAY;
    if (Math.abs(minutes - Math.rint(minutes)) > ONE_SECOND) {
      throw new BadCellException("It is not a time in whole minutes.", REMEDY);
    }
    return new ClockTime((int) Math.round(minutes));
  }
}
