package farebox.server.line;

import farebox.engine.history.LocalDays;
import farebox.engine.model.Network;
import farebox.engine.season.ServiceChanges;
import farebox.format.sales.ExportReader;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.scenario.Revision;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds and makes a line's departures, and reads exports by the timetable of each date. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LineDates {

  private static final String ALL =
      "select id, travelDate, revisionId, sales.entries from Departure where lineId = ?1 order by travelDate";

  private static final String DELETE_UNUSED =
      """
      delete from departure d where line_id = ?1
        and not exists (select from booking where departure_id = d.id)
        and not exists (select from offer where departure_id = d.id)
        and not exists (select from departure_solve where departure_id = d.id)
      """;

  private final Departures departures;
  private final Clock clock;

  LineDates(Departures departures, Clock clock) {
    this.departures = departures;
    this.clock = clock;
  }

  public NavigableMap<LocalDate, LineDate> of(long line) {
    NavigableMap<LocalDate, LineDate> dates = new TreeMap<>();
    Departure.getSession()
        .createSelectionQuery(ALL, LineDate.class)
        .setParameter(1, line)
        .list()
        .forEach(each -> dates.put(each.date(), each));
    return dates;
  }

  /** The same, after making a departure for each of these dates that has none. */
  public NavigableMap<LocalDate, LineDate> including(Line line, Stream<LocalDate> wanted) {
    NavigableMap<LocalDate, LineDate> dates = of(line.id());
    Adjustments adjustments = Adjustments.of(line);
    for (LocalDate date : wanted.filter(each -> !dates.containsKey(each)).sorted().toList()) {
      Revision revision = Revision.findById(adjustments.revisionOn(date));
      Departure departure =
          Departure.ofLine(
              line.id(),
              date,
              revision,
              network(revision.id()),
              line.name(),
              line.policy(),
              line.timeZone(),
              clock.instant());
      departure.setCapacities(capacities(adjustments, date));
      int products = network(revision.id()).products().size();
      departure.sales().recount(new int[products], new double[products]);
      departure.persist();
      dates.put(date, LineDate.of(departure));
    }
    Departure.flush();
    return dates;
  }

  /** Deletes the departures that only an upload, since undone, had brought about. */
  public void deleteUnused(long line) {
    Departure.getSession()
        .createNativeMutationQuery(DELETE_UNUSED)
        .setParameter(1, line)
        .executeUpdate();
  }

  /** A date's seats by resource; none if they are the network's. */
  public int[] capacities(Adjustments adjustments, LocalDate date) {
    return adjustments.changes().stream().noneMatch(change -> change.dates().contains(date))
        ? new int[0]
        : ServiceChanges.seatsOn(
            network(adjustments.revisionOn(date)), adjustments.changes(), date);
  }

  public ExportReader reader(Line line) {
    SortedMap<Integer, Network> networks = new TreeMap<>();
    Adjustments.of(line)
        .timetables()
        .forEach((date, revision) -> networks.put(LocalDays.day(date), network(revision)));
    return ExportReader.byTimetable(networks, line.timeZone());
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public Network network(long revisionId) {
    return departures.scenario(revisionId).source().network();
  }
}
