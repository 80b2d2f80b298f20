package farebox.engine.season;

import farebox.engine.text.DateText;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Some weekdays within a range of travel dates, both ends included.
 *
 * @param first null where the range has no start
 * @param last null where it has no end
 * @param weekdays empty for all seven
 */
public record TravelDates(
    @Nullable LocalDate first, @Nullable LocalDate last, Set<DayOfWeek> weekdays) {

  public static final TravelDates ALL = new TravelDates(null, null, Set.of());

  public TravelDates {
    if (first != null && last != null && last.isBefore(first)) {
      throw new IllegalArgumentException("The dates end before they start");
    }
    weekdays = Collections.unmodifiableSet(new TreeSet<>(weekdays));
  }

  public static TravelDates on(LocalDate date) {
    return new TravelDates(date, date, Set.of());
  }

  public boolean contains(LocalDate date) {
    return (first == null || !date.isBefore(first))
        && (last == null || !date.isAfter(last))
        && (weekdays.isEmpty() || weekdays.contains(date.getDayOfWeek()));
  }

  /** As in "on Fridays from 1 Jul 2026 to 31 Jul 2026". */
  public String inWords() {
    if (first != null && first.equals(last) && contains(first)) {
      return "on " + DateText.of(first);
    }
    String days =
        weekdays.stream()
            .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
            .collect(Collectors.joining(", "));
    return (days.isEmpty() ? "every day" : "on " + days)
        + (first == null ? "" : " from " + DateText.of(first))
        + (last == null ? "" : (first == null ? " until " : " to ") + DateText.of(last));
  }
}
