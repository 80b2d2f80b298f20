package farebox.server.departure.page;

import farebox.engine.text.NumberText;
import farebox.server.departure.booking.BookingSummary;
import farebox.server.departure.booking.Bookings;
import farebox.server.departure.override.AuditEntry;
import farebox.server.departure.override.OverrideSummary;
import farebox.server.departure.solve.Solve;
import farebox.server.departure.solve.SolveChanges;
import farebox.server.departure.solve.SolveSummary;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has happened to a departure: its solves, overrides and bookings, newest first. */
public record HistoryView(
    Slice<SolveSummary> solves, Slice<OverrideSummary> overrides, Slice<BookingSummary> bookings) {
  private static final int ROWS = 10;

  static HistoryView of(long departure, Bookings bookings, Query query) {
    return new HistoryView(
        Slice.of(Solve.before(departure, Long.MAX_VALUE), query.page("solves"), ROWS)
            .map(SolveSummary::of),
        Slice.of(AuditEntry.before(departure, Long.MAX_VALUE), query.page("overrides"), ROWS)
            .map(OverrideSummary::of),
        Slice.of(bookings.before(departure, Long.MAX_VALUE), query.page("bookings"), ROWS)
            .map(BookingSummary::of));
  }

  /** Such as "3 prices raised, 1 train's coaches changed"; empty if nothing changed. */
  public String inWords(SolveChanges.Tally tally) {
    return Stream.of(
            part(tally.raised(), "price", "raised"),
            part(tally.lowered(), "price", "lowered"),
            part(tally.opened(), "product", "opened"),
            part(tally.closed(), "product", "closed"),
            part(tally.trainsChanged(), "formation", "set"))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String part(int count, String noun, String verb) {
    return count == 0 ? "" : NumberText.count(count, noun) + " " + verb;
  }
}
