package farebox.format.table;

import farebox.engine.model.ClockTime;
import farebox.engine.validation.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day: 18:05, 18:05:00, 6:05 PM, 18h05, 25:10, or Excel's fraction of a day. */
final class Times {

  private static final int MINUTES_A_DAY = 24 * 60;
  private static final int MAX_DAYS = 30;
  private static final double ONE_SECOND = 1.0 / 60;
  private static final String REMEDY = "Write it like 18:05, or 25:10 for the next day.";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,4})(?:[:h]([0-5]\\d)(?::00(?:[.,]0+)?)?)?[\\s\\p{Z}]*(?:([ap])\\.?m\\.?)?");

  private Times() {}

  static ClockTime read(Cell cell) throws BadCellException {
    if (cell instanceof Cell.Moment moment) {
      return ofDays(moment.days());
    }
    Matcher clock = CLOCK.matcher(cell.text());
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
    // An Excel time that has lost its format. But 18.05 or 18 is more likely a time on the clock.
    if (cell.text().matches("0([.,]\\d+)?|\\d[.,]\\d{3,}")) {
      return ofDays(Double.parseDouble(cell.text().replace(',', '.')));
    }
    throw new BadCellException(Wording.quoted(cell.text()) + " is not a time of day.", REMEDY);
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
