package farebox.server.estimate;

import farebox.engine.forecast.SeasonReport;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.server.estimate.upload.Reading;
import farebox.server.job.Job;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report of an estimate from a sales export.
 *
 * @param name what its scenarios are called, before their date
 * @param firstDate with {@code lastDate}, the travel dates that it has a scenario for
 */
public record SeasonEstimate(
    String name,
    LocalDateTime asOf,
    String timeZone,
    LocalDate firstDate,
    LocalDate lastDate,
    Reading reading,
    SeasonReport season,
    List<Saved> saved) {
  /** A scenario that was saved from it; without a date, that of the typical departure. */
  public record Saved(@Nullable LocalDate date, long scenario) {}

  static SeasonEstimate of(Job job) {
    SeasonEstimate estimate = job.report(SeasonEstimate.class);
    if (estimate == null) {
      throw Estimates.noResults("It is " + job.status().word() + ", so it has no forecast.");
    }
    return estimate;
  }

  SeasonEstimate with(Saved scenario) {
    return withSaved(Stream.concat(saved.stream(), Stream.of(scenario)).toList());
  }

  SeasonEstimate withSaved(List<Saved> all) {
    return new SeasonEstimate(name, asOf, timeZone, firstDate, lastDate, reading, season, all);
  }

  /** Throws {@link InvalidInputException} unless it is a date that has a scenario. */
  LocalDate readDate(String typed) {
    String remedy = "Give one from " + firstDate + " to " + lastDate + ".";
    try {
      LocalDate date = LocalDate.parse(typed);
      if (date.isBefore(firstDate) || date.isAfter(lastDate)) {
        throw new InvalidInputException("date", date + " is out of range.", remedy);
      }
      return date;
    } catch (DateTimeParseException unreadable) {
      throw new InvalidInputException("date", Wording.quoted(typed) + " is not a date.", remedy);
    }
  }
}
