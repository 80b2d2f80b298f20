package farebox.server.line.publication;

import farebox.server.line.Line;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the controls that a line had on sale. A version never changes, so no lock is needed. */
public final class PricedDates {

  private static final String ON_SALE =
      """
      lineId = ?1 and (travelDate, version) in (select travelDate, max(version) from PricedDate
        where lineId = ?1 and version <= ?2 and travelDate >= ?3 group by travelDate)
      """;

  private PricedDates() {}

  /** Each date's controls as of one version, from a date on. */
  public static SortedMap<LocalDate, PricedDate> onSale(
      Line line, long version, LocalDate firstDate) {
    return byDate(PricedDate.list(ON_SALE, line.id(), version, firstDate));
  }

  /** Each date's newest controls in a range, whether they went out or not. */
  public static SortedMap<LocalDate, PricedDate> newest(
      Line line, LocalDate first, LocalDate last) {
    return byDate(
        PricedDate.list(
            "solveId in (select max(solveId) from PricedDate where lineId = ?1 and travelDate between ?2 and ?3 and state <> ?4 group by travelDate)",
            line.id(),
            first,
            last,
            PricedDate.State.PENDING));
  }

  static SortedMap<LocalDate, PricedDate> of(Publication publication) {
    return byDate(PricedDate.list("publicationId", publication.id()));
  }

  /** Those that wait for approval. */
  public static SortedMap<LocalDate, PricedDate> held(Line line, LocalDate today) {
    return byDate(
        PricedDate.list(
            "lineId = ?1 and state = ?2 and travelDate >= ?3",
            line.id(),
            PricedDate.State.HELD,
            today));
  }

  /** The version that was on sale at a time; 0 if none was. */
  static long versionAt(Line line, Instant time) {
    return PricedDate.getSession()
        .createSelectionQuery(
            "select coalesce(max(version), 0L) from PricedDate where lineId = ?1 and decidedAt <= ?2",
            Long.class)
        .setParameter(1, line.id())
        .setParameter(2, time)
        .getSingleResult();
  }

  private static SortedMap<LocalDate, PricedDate> byDate(List<PricedDate> dates) {
    SortedMap<LocalDate, PricedDate> sorted = new TreeMap<>();
    dates.forEach(each -> sorted.put(each.travelDate, each));
    return sorted;
  }
}
