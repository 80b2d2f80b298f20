package farebox.server.departure;

import farebox.engine.run.PolicyChoice;
import farebox.format.document.Fields;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What makes one departure, or one for each day of a range.
 *
 * @param revision null for the latest
 * @param name empty for the scenario's
 */
public record DepartureRequest(
    long scenario,
    @Nullable Integer revision,
    String name,
    PolicyChoice policy,
    List<Instant> times,
    SolveRules rules) {

  private static final int MAX_DAYS = 366;
  private static final int MAX_YEARS_AHEAD = 20;
  private static final List<String> FIELDS =
      Stream.concat(
              Stream.of("scenario", "revision", "name", "policy", "departsAt", "lastDay"),
              SolveRules.FIELDS.stream())
          .toList();

  /** Reads a request for departures that leave after {@code now}. */
  public static DepartureRequest read(Value value, Instant now) {
    Fields fields = value.fields(FIELDS);
    SolveRules rules = SolveRules.DEFAULTS.changedBy(fields);
    Start first = departsAt(fields.get("departsAt"), rules.timeZone(), now);
    long days =
        fields.get("lastDay").orElse(1L, last -> daysUntil(last, first.local().toLocalDate()));
    return new DepartureRequest(
        fields.get("scenario").id(),
        fields.get("revision").optional(number -> (int) number.whole(1, Integer.MAX_VALUE)),
        fields.get("name").orElse("", RunRequestJson::name),
        RunRequestJson.policy(fields.get("policy")),
        LongStream.range(0, days).mapToObj(first::plusDays).toList(),
        rules);
  }

  /**
   * The first departure of a range. The later ones keep its local time as it was typed, even if the
   * clocks skip that time on the first day.
   */
  private record Start(ZonedDateTime time, LocalDateTime local) {
    /** A time without an offset is a local time in the zone. */
    static Start parse(String text, ZoneId zone) {
      TemporalAccessor typed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
      if (typed instanceof LocalDateTime local) {
        return new Start(local.atZone(zone), local);
      }
      ZonedDateTime time = ZonedDateTime.from(typed).withZoneSameInstant(zone);
      return new Start(time, time.toLocalDateTime());
    }

    Instant plusDays(long days) {
      return (days == 0 ? time : local.plusDays(days).atZone(time.getZone()))
          .toInstant()
          .truncatedTo(ChronoUnit.MICROS);
    }
  }

  private static Start departsAt(Value value, ZoneId zone, Instant now) {
    ZonedDateTime today = now.atZone(zone);
    try {
      Start start = Start.parse(value.text(), zone);
      if (start.time().isAfter(today) && start.time().isBefore(today.plusYears(MAX_YEARS_AHEAD))) {
        return start;
      }
      value.fault(
          "It is past, or more than " + MAX_YEARS_AHEAD + " years away.", "Give a time to come.");
    } catch (DateTimeException malformed) {
      value.faultOfText("is no date with a time.", "Write it as in 2031-05-17T08:30:00Z.");
    }
    return new Start(today, today.toLocalDateTime());
  }

  private static long daysUntil(Value value, LocalDate first) {
    try {
      long days = ChronoUnit.DAYS.between(first, LocalDate.parse(value.text())) + 1;
      if (days >= 1 && days <= MAX_DAYS) {
        return days;
      }
      value.fault(
          "It is before the first departure, or more than a year after it.",
          "Give a range of 1 to " + MAX_DAYS + " days.");
    } catch (DateTimeException malformed) {
      value.faultOfText("is no date.", "Write it as in 2031-05-31.");
    }
    return 0;
  }
}
