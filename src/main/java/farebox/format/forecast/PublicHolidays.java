package farebox.format.forecast;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A country's public holidays, from Jollyday. Its calendars load only when one is asked for. */
public final class PublicHolidays {
  private final HolidayManager calendar;
  private final String[] region;

  /** Takes an ISO 3166 code of a country, such as DE, or of a region in it, such as DE-BY. */
  public PublicHolidays(String code) {
    String[] parts = code.strip().toLowerCase(Locale.ROOT).split("-", 2);
    if (!HolidayManager.getSupportedCalendarCodes().contains(parts[0].toUpperCase(Locale.ROOT))) {
      throw new InvalidInputException(
          "holidays",
          "No public holidays are known for " + Wording.quoted(code) + ".",
          "Give a country's code, such as FR or DE-BY, or list the dates as events.");
    }
    calendar = HolidayManager.getInstance(ManagerParameters.create(parts[0]));
    region = parts.length == 1 ? new String[0] : new String[] {parts[1]};
    Set<String> regions = new TreeSet<>(calendar.getCalendarHierarchy().getChildren().keySet());
    if (parts.length > 1 && !regions.contains(parts[1])) {
      throw new InvalidInputException(
          "holidays",
          "No public holidays are known for the region " + Wording.quoted(code) + ".",
          regions.isEmpty()
              ? "Give the country alone."
              : "Its regions are " + String.join(", ", regions).toUpperCase(Locale.ROOT) + ".");
    }
  }

  /** The holidays from one year to another, both included, under their English names. */
  public List<Event> between(int firstYear, int lastYear) {
    return IntStream.rangeClosed(firstYear, lastYear)
        .mapToObj(year -> calendar.getHolidays(Year.of(year), region))
        .flatMap(Set::stream)
        .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
        .sorted(Comparator.comparing(Holiday::getDate).thenComparing(Holiday::getPropertiesKey))
        .map(each -> Event.on(LocalDays.day(each.getDate()), each.getDescription(Locale.ENGLISH)))
        .toList();
  }
}
