package farebox.format.season;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Days of the week as people list them: "Fri Sun", "Mon-Thu", "Fridays and Sundays", "weekend". */
public final class Weekdays {

  private Weekdays() {}

  /** An empty set stands for every day. There is no set if some word is no day. */
  public static Optional<Set<DayOfWeek>> read(String text) {
    String words =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("\\b(all( days)?|any|daily|every day)\\b|\\*", "mon-sun")
            .replaceAll("\\bweekends?\\b", "sat-sun")
            .replaceAll("\\bweekdays?\\b", "mon-fri")
            .replaceAll("\\band\\b|[.,;/|+&\\p{Z}\\s]", " ")
            .replaceAll(" +", " ")
            .replaceAll(" ?(\\p{Pd}|\\bto\\b) ?", "-")
            .strip();
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String word : words.isEmpty() ? new String[0] : words.split(" +", -1)) {
      String[] ends = word.split("-", 2);
      Optional<DayOfWeek> first = named(ends[0]);
      Optional<DayOfWeek> last = named(ends[ends.length - 1]);
      if (first.isEmpty() || last.isEmpty()) {
        return Optional.empty();
      }
      for (DayOfWeek day = first.get(); day != last.get(); day = day.plus(1)) {
        days.add(day);
      }
      days.add(last.get());
    }
    return Optional.of(days.size() == DayOfWeek.values().length ? Set.of() : days);
  }

  /** As in "Fri Sun". */
  public static String write(Set<DayOfWeek> days) {
    return days.stream()
        .sorted()
        .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
        .collect(Collectors.joining(" "));
  }

  /** Two letters tell the days apart. */
  private static Optional<DayOfWeek> named(String word) {
    return Stream.of(DayOfWeek.values())
        .filter(day -> word.length() >= 2)
        .filter(day -> (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(word))
        .findFirst();
  }
}
