package farebox.server.line.season;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Network;
import farebox.engine.report.ServiceSales;
import farebox.engine.report.ServiceTally;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.Money;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.line.publication.PricedDate;
import farebox.server.line.publication.PricedDates;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads what a line's services have sold, and what they are expected to. */
@ApplicationScoped
@Transactional
public class Season {

  /** About 90 dates of five lines of 200 services. */
  private static final int OUTLOOKS_IN_MEMORY = 100_000;

  private static final int TIMETABLES_IN_MEMORY = 32;

  private static final String SOLD =
      """
      select travelDate, revisionId, sales.tickets, sales.revenues, capacities from Departure
      where lineId = ?1 and travelDate between ?2 and ?3
      """;

  record Sold(
      LocalDate date, long revisionId, int[] tickets, double[] revenues, int[] capacities) {}

  /** A solve's outlook never changes. */
  private final Cache<Long, Map<String, ServiceOutlook>> outlooks =
      Caffeine.newBuilder()
          .maximumWeight(OUTLOOKS_IN_MEMORY)
          .<Long, Map<String, ServiceOutlook>>weigher((solve, services) -> services.size())
          .build();

  private final Cache<Long, ServiceTally> tallies =
      Caffeine.newBuilder().maximumSize(TIMETABLES_IN_MEMORY).build();

  private final Departures departures;

  Season(Departures departures) {
    this.departures = departures;
  }

  /** By date, and by service of that date's network. A date without a departure is left out. */
  public SortedMap<LocalDate, List<ServiceSales>> sales(
      Line line, LocalDate first, LocalDate last) {
    SortedMap<LocalDate, List<ServiceSales>> sales = new TreeMap<>();
    Departure.getSession()
        .createSelectionQuery(SOLD, Sold.class)
        .setParameter(1, line.id())
        .setParameter(2, first)
        .setParameter(3, last)
        .list()
        .forEach(
            sold ->
                sales.put(
                    sold.date(),
                    tally(sold.revisionId())
                        .of(sold.tickets(), sold.revenues(), sold.capacities())));
    return sales;
  }

  /** By date and service, what the newest pricing of each date expects. */
  public SortedMap<LocalDate, Map<String, ServiceOutlook>> outlooks(
      Line line, LocalDate first, LocalDate last) {
    SortedMap<LocalDate, Map<String, ServiceOutlook>> found = new TreeMap<>();
    PricedDates.newest(line, first, last)
        .forEach((date, priced) -> found.put(date, outlook(priced)));
    return found;
  }

  /** The same for every date on sale. */
  public SortedMap<LocalDate, Map<String, ServiceOutlook>> outlooks(Line line, LocalDate today) {
    return outlooks(line, today, today.plusDays(LineSettings.MAX_DAYS));
  }

  Map<String, ServiceOutlook> outlook(PricedDate priced) {
    Map<String, ServiceOutlook> known = outlooks.getIfPresent(priced.solveId());
    if (known == null) {
      known =
          priced.outlook().stream()
              .collect(Collectors.toUnmodifiableMap(ServiceOutlook::service, each -> each));
      outlooks.put(priced.solveId(), known);
    }
    return known;
  }

  public ServiceTally tally(long revisionId) {
    CompiledScenario scenario = departures.scenario(revisionId);
    return tallies.get(revisionId, id -> new ServiceTally(scenario));
  }

  public Network network(long revisionId) {
    return departures.scenario(revisionId).source().network();
  }

  public Money money(Line line) {
    return Money.in(departures.scenario(line.revisionId()).source().currency());
  }
}
