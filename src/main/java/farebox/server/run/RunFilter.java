package farebox.server.run;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.server.job.JobStatus;
import farebox.server.web.Query;
import jakarta.ws.rs.DefaultValue;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * Which runs a list shows, as its address says. A part that is empty leaves none out.
 *
 * @param scenario 0 for all
 * @param from the first day, in UTC, as {@code to} is the last
 */
public record RunFilter(
    @RestQuery @DefaultValue("0") int scenario,
    @RestQuery @DefaultValue("") String search,
    @RestQuery @DefaultValue("") String status,
    @RestQuery @DefaultValue("") String from,
    @RestQuery @DefaultValue("") String to) {
  private static final String DAY = "\\d{4}-\\d\\d-\\d\\d";

  public static RunFilter of(Query query) {
    return new RunFilter(
        query.number("scenario", 0),
        query.text("search").strip(),
        query.text("status"),
        query.text("from"),
        query.text("to"));
  }

  public boolean isEmpty() {
    return scenario == 0 && isByScenarioAtMost();
  }

  public boolean isByScenarioAtMost() {
    return (search + status + from + to).isEmpty();
  }

  public List<String> statuses() {
    return Arrays.stream(JobStatus.values()).map(JobStatus::word).toList();
  }

  public String inUrl() {
    return "scenario=%d&search=%s&status=%s&from=%s&to=%s"
        .formatted(
            scenario,
            Query.encode(search),
            Query.encode(status),
            Query.encode(from),
            Query.encode(to));
  }

  /**
   * The conditions on a run {@code u} of a revision {@code r}, whose values it adds to the list.
   *
   * @throws InvalidInputException if the status or a day cannot be read
   */
  String conditions(List<Object> values) {
    var conditions = new StringBuilder();
    BiConsumer<String, Object> require =
        (condition, value) -> {
          values.add(value);
          conditions.append(" and ").append(condition.replace("?", "?" + values.size()));
        };
    if (scenario != 0) {
      require.accept("r.scenario.id = ?", (long) scenario);
    }
    if (!search.isEmpty()) {
      require.accept(
          "position(lower(?) in lower(u.name || ' ' || u.notes || ' ' || r.name || ' ' || coalesce(u.winner, '') || ' ' || coalesce(u.createdBy, ''))) > 0",
          search.strip());
    }
    if (!status.isEmpty()) {
      if (!statuses().contains(status)) {
        throw new InvalidInputException(
            "status",
            Wording.quoted(status) + " is no status.",
            Spelling.remedy(status, statuses()));
      }
      require.accept("u.status = ?", JobStatus.valueOf(status.toUpperCase(Locale.ROOT)));
    }
    if (!from.isEmpty()) {
      require.accept("u.createdAt >= ?", startOf("from", from));
    }
    if (!to.isEmpty()) {
      require.accept("u.createdAt < ?", startOf("to", to).plus(Duration.ofDays(1)));
    }
    return conditions.toString();
  }

  private static Instant startOf(String place, String day) {
    try {
      return LocalDate.parse(day.matches(DAY) ? day : "").atStartOfDay(ZoneOffset.UTC).toInstant();
    } catch (DateTimeParseException e) {
      throw new InvalidInputException(
          place, Wording.quoted(day) + " is no day.", "Write it as 2026-03-31.");
    }
  }
}
