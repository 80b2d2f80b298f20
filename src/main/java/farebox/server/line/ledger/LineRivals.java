package farebox.server.line.ledger;

import farebox.engine.history.LocalDays;
import farebox.engine.history.RivalFare;
import farebox.server.database.BulkInsert;
import farebox.server.line.Line;
import farebox.server.line.WallClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** What a line's rivals were seen to charge. */
@ApplicationScoped
@Transactional
public class LineRivals {

  private static final String ROWS =
      """
      select rival, origin, destination, travel_date, seen_at, price from rival_fare
      where line_id = ?1 and travel_date between ?2 and ?3 order by id
      """;

  private static final BulkInsert INSERT =
      new BulkInsert(
          "rival_fare",
          "line_id, upload_id, rival, origin, destination, travel_date, seen_at, price");

  record Row(
      String rival,
      String origin,
      String destination,
      LocalDate travelDate,
      Instant seenAt,
      double price) {}

  private final StatelessSession session;

  LineRivals(StatelessSession session) {
    this.session = session;
  }

  public List<RivalFare> all(Line line) {
    return between(line, LocalDate.of(1, 1, 1), LocalDate.of(9999, 1, 1));
  }

  /** For one travel date, the latest fare of each rival on each journey. */
  public List<RivalFare> latest(Line line, LocalDate date) {
    Map<List<String>, RivalFare> latest = new LinkedHashMap<>();
    between(line, date, date)
        .forEach(
            fare ->
                latest.merge(
                    List.of(fare.rival(), fare.from(), fare.to()),
                    fare,
                    (old, next) -> next.seenAt() < old.seenAt() ? old : next));
    return List.copyOf(latest.values());
  }

  private List<RivalFare> between(Line line, LocalDate first, LocalDate last) {
    var wall = new WallClock(line.timeZone());
    return session
        .createNativeQuery(ROWS, Row.class)
        .setParameter(1, line.id())
        .setParameter(2, first)
        .setParameter(3, last)
        .list()
        .stream()
        .map(
            row ->
                new RivalFare(
                    row.rival(),
                    row.origin(),
                    row.destination(),
                    LocalDays.day(row.travelDate()),
                    wall.time(row.seenAt()),
                    row.price()))
        .toList();
  }

  /**
   * Compares a table with what the line has, and writes the rows that it lacks.
   *
   * @param upload null for a preview, which writes nothing
   */
  public RowCounts enter(Line line, @Nullable Long upload, List<RivalFare> table) {
    Set<RivalFare> known = new HashSet<>(all(line));
    List<RivalFare> added = table.stream().filter(known::add).toList();
    var wall = new WallClock(line.timeZone());
    Function<RivalFare, @Nullable Object[]> values =
        fare ->
            new @Nullable Object[] {
              line.id(),
              upload,
              fare.rival(),
              fare.from(),
              fare.to(),
              LocalDays.date(fare.travelDay()),
              wall.instant(fare.seenAt()),
              fare.price()
            };
    if (upload != null) {
      session.doWork(connection -> INSERT.write(connection, added, values));
    }
    return new RowCounts(added.size(), 0, 0, table.size() - added.size());
  }

  public void undo(long line, long upload) {
    session
        .createNativeMutationQuery("delete from rival_fare where line_id = ?1 and upload_id = ?2")
        .setParameter(1, line)
        .setParameter(2, upload)
        .executeUpdate();
  }
}
