package farebox.format.table;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as a person or a sales system writes it, before the order of its parts is settled.
 *
 * @param orders those that its form allows, whatever its numbers are
 * @param shortYear whether the year has two digits
 * @param time the time of day, as a stamp on the first day of 1970
 */
record WrittenDate(
    int first, int second, int third, Set<Order> orders, boolean shortYear, Stamp time) {

  /** The order of day, month and year. */
  enum Order {
    DMY,
    MDY,
    YMD
  }

  private static final int MAX_LENGTH = 100;
  private static final int FIRST_SHORT_YEAR = 1970;
  private static final Stamp NO_TIME = new Stamp(0, 0, false, null);

  private static final String WEEKDAY = "(?:\\p{L}{2,10}\\.?,? )?";
  private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th|er)?";
  private static final String MONTH = "(\\p{L}{3,10})\\.?";
  private static final String YEAR = "(\\d{4}|\\d\\d)(?!\\d)";

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern NUMERIC =
      Pattern.compile(WEEKDAY + "(\\d{1,4})([-./年]) ?(\\d{1,2})(?:\\2|月) ?(\\d{1,4})日?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(WEEKDAY + DAY + "[-./ ]*(?:de |of )?" + MONTH + "[-/, ]*(?:de )?" + YEAR);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(WEEKDAY + MONTH + "[-/ ]" + DAY + "[-/, ]+" + YEAR);
  private static final Pattern YEAR_THEN_NAME =
      Pattern.compile("(\\d{4})[-/ ]" + MONTH + "[-/ ](\\d{1,2})");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:[t,:_ ]*|,? at )(?:(?<hour>\\d{1,2})[:.h](?<minute>\\d\\d)"
              + "(?:[:.](?<second>\\d\\d)(?<fraction>[.,]\\d+)?)?"
              + "|(?<packed>\\d{4}(?:\\d\\d)?)) ?(?:(?<half>[ap])\\.? ?m\\.?|uhr)? ?"
              + "(?<zone>[a-z]{1,4})? ?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?(?: [a-z]{3,4}|\\[.*])?");

  /** Hours east of Greenwich. BST, CST and IST are left out, as each names several zones. */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          entry("z", 0),
          entry("utc", 0),
          entry("gmt", 0),
          entry("wet", 0),
          entry("west", 1),
          entry("cet", 1),
          entry("cest", 2),
          entry("mez", 1),
          entry("mesz", 2),
          entry("eet", 2),
          entry("eest", 3),
          entry("jst", 9),
          entry("est", -5),
          entry("edt", -4),
          entry("mst", -7),
          entry("mdt", -6),
          entry("pst", -8),
          entry("pdt", -7));

  /**
   * Empty if the text has the form of no date.
   *
   * @throws DateTimeException if it has, but with an impossible time or an unknown zone
   */
  static Optional<WrittenDate> parse(String written) {
    if (written.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String text = SPACES.matcher(written).replaceAll(" ").toLowerCase(Locale.ROOT);
    Matcher date = NUMERIC.matcher(text);
    if (date.lookingAt()) {
      return numeric(date, text);
    }
    if (date.usePattern(COMPACT).lookingAt()) {
      return of(date.group(1), number(date, 2), number(date, 3), text.substring(date.end()));
    }
    if (date.usePattern(DAY_THEN_NAME).lookingAt()) {
      return named(date, 3, 2, 1, text);
    }
    if (date.usePattern(NAME_THEN_DAY).lookingAt()) {
      return named(date, 3, 1, 2, text);
    }
    return date.usePattern(YEAR_THEN_NAME).lookingAt()
        ? named(date, 1, 2, 3, text)
        : Optional.empty();
  }

  /** A time of day alone, as a stamp on the first day of 1970; empty if the text is none. */
  static Optional<Stamp> parseTime(String text) {
    Matcher time = TIME.matcher(SPACES.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      return Optional.empty();
    }
    String packed = time.group("packed");
    int digits = packed == null ? 0 : Integer.parseInt((packed + "00").substring(0, 6));
    int hour = packed == null ? Integer.parseInt(time.group("hour")) : digits / 10_000;
    int minute = packed == null ? Integer.parseInt(time.group("minute")) : digits / 100 % 100;
    int second =
        time.group("second") == null ? digits % 100 : Integer.parseInt(time.group("second"));
    if (time.group("half") != null && hour <= 12) {
      hour = hour % 12 + (time.group("half").equals("p") ? 12 : 0);
    }
    long seconds =
        hour == 24 && minute == 0 && second == 0
            ? Stamp.SECONDS_A_DAY
            : LocalTime.of(hour, minute, second).toSecondOfDay();
    String fraction = Objects.requireNonNullElse(time.group("fraction"), "0").replace(',', '.');
    return Optional.of(new Stamp(seconds, Double.parseDouble(fraction), true, offset(time)));
  }

  /** The date if its parts are in this order; empty if there is no such date. */
  Optional<LocalDate> date(Order order) {
    int year = order == Order.YMD ? first : third;
    int month = order == Order.MDY ? first : second;
    int day = order == Order.DMY ? first : order == Order.MDY ? second : third;
    int fullYear =
        shortYear ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
    boolean exists =
        month >= 1
            && month <= 12
            && day >= 1
            && day <= LocalDate.of(fullYear, month, 1).lengthOfMonth();
    return exists && orders.contains(order)
        ? Optional.of(LocalDate.of(fullYear, month, day))
        : Optional.empty();
  }

  Stamp on(LocalDate date) {
    long seconds = date.toEpochDay() * Stamp.SECONDS_A_DAY + time.seconds();
    return new Stamp(seconds, time.fraction(), time.hasTime(), time.offset());
  }

  private static Optional<WrittenDate> numeric(Matcher date, String text) {
    String rest = text.substring(date.end());
    if (date.group(1).length() == 4) {
      return of(date.group(1), number(date, 3), number(date, 4), rest);
    }
    int yearDigits = date.group(4).length();
    if (date.group(1).length() > 2 || yearDigits % 2 == 1) {
      return Optional.empty();
    }
    // No country writes the month first between dots.
    Set<Order> orders =
        date.group(2).equals(".") ? EnumSet.of(Order.DMY) : EnumSet.of(Order.DMY, Order.MDY);
    if (yearDigits == 2 && date.group(1).length() == 2) {
      orders.add(Order.YMD);
    }
    return timeIn(rest)
        .map(
            time ->
                new WrittenDate(
                    number(date, 1),
                    number(date, 3),
                    number(date, 4),
                    orders,
                    yearDigits == 2,
                    time));
  }

  private static Optional<WrittenDate> named(
      Matcher date, int year, int month, int day, String text) {
    return MonthNames.number(date.group(month))
        .flatMap(
            number -> of(date.group(year), number, number(date, day), text.substring(date.end())));
  }

  private static Optional<WrittenDate> of(String year, int month, int day, String rest) {
    return timeIn(rest)
        .map(
            time ->
                new WrittenDate(
                    Integer.parseInt(year),
                    month,
                    day,
                    Set.of(Order.YMD),
                    year.length() == 2,
                    time));
  }

  private static Optional<Stamp> timeIn(String rest) {
    return rest.isEmpty() || rest.equals(".") ? Optional.of(NO_TIME) : parseTime(rest);
  }

  private static @Nullable ZoneOffset offset(Matcher time) {
    String offset = time.group("offset");
    if (offset != null) {
      return ZoneOffset.of(offset.replaceFirst("^(.)(\\d:)", "$10$2"));
    }
    String zone = time.group("zone");
    Integer hours = zone == null ? null : ZONES.get(zone);
    if (zone != null && hours == null) {
      throw new DateTimeException("its zone needs an offset, such as +01:00");
    }
    return hours == null ? null : ZoneOffset.ofHours(hours);
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }
}
