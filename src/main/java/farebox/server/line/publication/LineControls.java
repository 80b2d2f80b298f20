package farebox.server.line.publication;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.season.ControlRows;
import farebox.format.season.ControlsFile;
import farebox.server.account.Visitor;
import farebox.server.departure.Departures;
import farebox.server.departure.offer.PriceTables;
import farebox.server.job.JobStatus;
import farebox.server.line.Line;
import farebox.server.web.HttpProblem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a line's controls as the file that {@code ./farebox price} writes. */
@ApplicationScoped
public class LineControls {

  private final Departures departures;
  private final PriceTables tables;
  private final Clock clock;

  LineControls(Departures departures, PriceTables tables, Clock clock) {
    this.departures = departures;
    this.tables = tables;
    this.clock = clock;
  }

  /**
   * What is on sale from today on, as of the line's version.
   *
   * @param since a version or a time, for only what has changed since; null for all
   */
  @Transactional
  public ControlsFile onSale(Line line, @Nullable String since) {
    // A sales system would take a file without rows to close every product.
    if (line.settings().shadow() || line.version() == 0) {
      throw HttpProblem.of(
              409,
              "no-controls",
              line.settings().shadow()
                  ? "The line is in shadow mode, so no controls go out."
                  : "The line has not published any controls yet.")
          .exception();
    }
    LocalDate today = line.today(clock.instant());
    SortedMap<LocalDate, PricedDate> dates = PricedDates.onSale(line, line.version(), today);
    if (dates.isEmpty()) {
      throw HttpProblem.of(409, "no-controls", "Every date that the line has priced is over.")
          .exception();
    }
    long newest = dates.values().stream().mapToLong(date -> date.publicationId).max().orElseThrow();
    return file(
        line,
        Publication.findById(newest),
        dates,
        since == null || since.isBlank()
            ? null
            : PricedDates.onSale(line, version(line, since), today));
  }

  /** Notes that the sales system has these controls, unless the caller may only look. */
  @Transactional
  public void markFetched(Line line) {
    if (Visitor.current().mayChange() && line.fetchedVersion() < line.version()) {
      Line.update(
          "fetchedVersion = ?2 where id = ?1 and fetchedVersion < ?2", line.id(), line.version());
    }
  }

  /** All that a publication priced, whether it went out or not. */
  @Transactional
  public ControlsFile of(Line line, Publication publication) {
    if (publication.status() != JobStatus.DONE) {
      throw HttpProblem.of(
              409,
              "no-controls",
              "Publication %d is %s.".formatted(publication.id(), publication.status().word()))
          .exception();
    }
    return file(line, publication, PricedDates.of(publication), null);
  }

  private ControlsFile file(
      Line line,
      Publication publication,
      SortedMap<LocalDate, PricedDate> dates,
      @Nullable Map<LocalDate, PricedDate> before) {
    Map<Long, ControlRows> networks = new HashMap<>();
    Function<PricedDate, Supplier<List<ControlRows.Row>>> rowsOf =
        date -> {
          ControlRows rows =
              networks.computeIfAbsent(
                  date.revisionId,
                  id -> new ControlRows(departures.scenario(id).source().network()));
          return () -> rows.of(date.travelDate, tables.of(date.solveId).controlsAt(0));
        };
    List<Supplier<List<ControlRows.Row>>> parts = new ArrayList<>();
    for (PricedDate date : dates.values()) {
      PricedDate old = before == null ? null : before.get(date.travelDate);
      Supplier<List<ControlRows.Row>> rows = rowsOf.apply(date);
      if (old == null) {
        parts.add(rows);
      } else if (old.solveId != date.solveId) {
        Supplier<List<ControlRows.Row>> oldRows = rowsOf.apply(old);
        parts.add(() -> ControlRows.changes(oldRows.get(), rows.get()));
      }
    }
    return new ControlsFile(
        departures.scenario(line.revisionId()).source().currency(),
        LocalDateTime.ofInstant(publication.createdAt(), line.timeZone())
            .truncatedTo(ChronoUnit.SECONDS),
        publication.notes(),
        networks.values(),
        parts);
  }

  private static long version(Line line, String since) {
    String text = since.strip();
    if (text.matches("\\d{1,18}") && Long.parseLong(text) <= line.version()) {
      return Long.parseLong(text);
    }
    try {
      // A plus sign that is not escaped in an address arrives as a space.
      String iso = text.replaceFirst("(T.*) (\\d\\d:?\\d\\d)$", "$1+$2").replace(' ', 'T');
      TemporalAccessor typed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              iso.contains("T") ? iso : iso + "T00:00", ZonedDateTime::from, LocalDateTime::from);
      return PricedDates.versionAt(
          line,
          Instant.from(
              typed instanceof LocalDateTime local ? local.atZone(line.timeZone()) : typed));
    } catch (DateTimeException unreadable) {
      throw new InvalidInputException(
          "since",
          Wording.quoted(text) + " is neither one of the line's versions nor a time.",
          "Give a version from 0 to %d, or a time such as 2031-05-17T03:00."
              .formatted(line.version()));
    }
  }
}
