package farebox.engine.forecast.exposure;

import farebox.engine.forecast.calendar.Almanac;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days on which each service runs, as far as its sales and the events tell. */
public final class ServiceDays {
  /** A service is expected to run on the weekdays on which it has within this many weeks. */
  private static final int WEEKS = 8;

  private final HistoryLog log;
  private final List<BitSet> ran;

  public ServiceDays(HistoryLog log, Exposure exposure) {
    this.log = log;
    ran = Stream.generate(BitSet::new).limit(log.assortment().services().size()).toList();
    exposure.departures().forEach(each -> ran.get(each.service()).set(each.day()));
  }

  public boolean runs(int service, int day) {
    Almanac almanac = log.almanac();
    String name = log.assortment().services().get(service);
    int today = log.span().today();
    if (almanac.givenFactor(day, name) == 0) {
      return false;
    }
    if (day >= 0 && day < today && almanac.isFitted(day, name)) {
      return ran.get(service).get(day);
    }
    return (day >= 0 && ran.get(service).get(day)) || usuallyRuns(service, day);
  }

  /** Whether a service has lately run on the weekday of a day, closures and excluded days apart. */
  public boolean usuallyRuns(int service, int day) {
    int today = log.span().today();
    int latest = today + Math.floorMod(day - today, 7);
    BitSet days = ran.get(service);
    String name = log.assortment().services().get(service);
    // A history of less than a week has not seen every weekday.
    return (today < 7 && !days.isEmpty())
        || IntStream.iterate(latest, earlier -> earlier >= 0, earlier -> earlier - 7)
            .filter(earlier -> log.almanac().isFitted(earlier, name))
            .limit(WEEKS + 1)
            .anyMatch(days::get);
  }
}
