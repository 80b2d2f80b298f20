package farebox.engine.timetable;

import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.timetable.DepartureBoards.Boarding;
import farebox.engine.validation.Limits;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the efficient itineraries by the three rules of Hohberger, section 5.3.1: none is overtaken
 * by another with no more changes, none ends where it starts, and two trains offer a market one
 * change only, the longest and then the earliest.
 *
 * <p>The thesis lists every connection and compares them in pairs. Here each origin's departures
 * are swept from the last to the first, keeping the earliest arrival so far at each station, so an
 * overtaken itinerary costs two comparisons and is never built.
 */
public final class ItinerarySearch {
  private static final Comparator<Itinerary> BEST_CHANGE_FIRST =
      Comparator.comparingInt(Itinerary::waitingTime)
          .reversed()
          .thenComparingInt(itinerary -> itinerary.first().end().arrives());

  private record TrainPair(String first, String second) {}

  private final DepartureBoards boards;
  private final ChangeRules rules;
  private final int origin;
  private final EarliestArrivals leavingNoEarlier;
  private final EarliestArrivals leavingLater;

  /** Latest departure first. */
  private final List<Itinerary> found = new ArrayList<>();

  private ItinerarySearch(DepartureBoards boards, ChangeRules rules, int origin, int stations) {
    this.boards = boards;
    this.rules = rules;
    this.origin = origin;
    leavingNoEarlier = new EarliestArrivals(stations);
    leavingLater = new EarliestArrivals(stations);
  }

  /** Every market that has an itinerary, in the order of the stations. */
  public static List<StationPair> markets(
      Timetable timetable, ChangeRules rules, Workers workers, Progress progress) {
    var boards = new DepartureBoards(timetable);
    List<String> stations = timetable.stations();
    List<List<StationPair>> byOrigin =
        new ArrayList<>(Collections.nCopies(stations.size(), List.of()));
    var count = new AtomicLong();
    workers.forEach(
        stations.size(),
        origin -> {
          progress.report((double) origin / stations.size());
          var search = new ItinerarySearch(boards, rules, origin, stations.size());
          search.sweep();
          requireWithinLimit(count.addAndGet(search.found.size()));
          byOrigin.set(origin, search.byDestination(stations));
        });
    return byOrigin.stream().flatMap(List::stream).toList();
  }

  private static void requireWithinLimit(long itineraries) {
    if (itineraries > Limits.ITINERARIES) {
      throw new InvalidInputException(
          "timetable",
          "It gives more than " + NumberText.plain(Limits.ITINERARIES) + " itineraries.",
          "Allow shorter changes or less buffer, or leave local services out of it.");
    }
  }

  private void sweep() {
    List<Boarding> board = boards.at(origin);
    int clearlyLater = 0;
    for (int next = board.size() - 1; next >= 0; ) {
      int minute = board.get(next).departs();
      while (clearlyLater < found.size()
          && found.get(clearlyLater).departs() > minute + rules.buffer()) {
        leavingLater.add(found.get(clearlyLater++));
      }
      int firstOfMinute = found.size();
      while (next >= 0 && board.get(next).departs() == minute) {
        ride(board.get(next--), null);
      }
      found
          .subList(firstOfMinute, found.size())
          .removeIf(each -> isOvertaken(each.destination(), each.arrives(), each.changes()));
    }
  }

  /** Follows a trip from a boarding to each later call, and changes there if this is the first. */
  private void ride(Boarding boarding, @Nullable Stage before) {
    List<Trip.Call> calls = boarding.trip().calls();
    for (int at = boarding.call() + 1; at < calls.size(); at++) {
      Trip.Call call = calls.get(at);
      if (!call.alighting()) {
        continue;
      }
      if (call.station() != origin
          && !isOvertaken(call.station(), call.arrives(), before == null ? 0 : 1)) {
        var stage = new Stage(boarding.trip(), boarding.call(), at);
        var itinerary = before == null ? new Itinerary(stage, null) : new Itinerary(before, stage);
        found.add(itinerary);
        leavingNoEarlier.add(itinerary);
      }
      if (before == null) {
        change(new Stage(boarding.trip(), boarding.call(), at));
      }
    }
  }

  private void change(Stage before) {
    Trip.Call call = before.end();
    for (Boarding onward :
        boards.between(
            call.station(),
            call.arrives() + rules.shortestChange(),
            call.arrives() + rules.longestChange())) {
      if (!onward.trip().name().equals(before.trip().name())) {
        ride(onward, before);
      }
    }
  }

  private boolean isOvertaken(int station, int arrives, int changes) {
    return leavingNoEarlier.at(station, changes) < arrives - rules.buffer()
        || leavingLater.at(station, changes) <= arrives;
  }

  private List<StationPair> byDestination(List<String> stations) {
    Map<Integer, List<Itinerary>> groups =
        found.stream()
            .collect(
                Collectors.groupingBy(Itinerary::destination, TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .map(
            group ->
                new StationPair(
                    stations.get(origin),
                    stations.get(group.getKey()),
                    withBestChanges(group.getValue())))
        .toList();
  }

  private static List<Itinerary> withBestChanges(List<Itinerary> itineraries) {
    itineraries.sort(BEST_CHANGE_FIRST);
    Set<TrainPair> pairs = new HashSet<>();
    List<Itinerary> kept = new ArrayList<>();
    for (Itinerary each : itineraries) {
      Stage second = each.second();
      if (second == null
          || pairs.add(new TrainPair(each.first().trip().name(), second.trip().name()))) {
        kept.add(each);
      }
    }
    kept.sort(Comparator.comparingInt(Itinerary::departs).thenComparingInt(Itinerary::arrives));
    return List.copyOf(kept);
  }

  /** The earliest arrival at each station, direct and with at most one change. */
  private static final class EarliestArrivals {
    private final int[] minutes;

    EarliestArrivals(int stations) {
      minutes = new int[2 * stations];
      Arrays.fill(minutes, Integer.MAX_VALUE);
    }

    int at(int station, int mostChanges) {
      return minutes[2 * station + mostChanges];
    }

    void add(Itinerary itinerary) {
      for (int changes = itinerary.changes(); changes <= 1; changes++) {
        int slot = 2 * itinerary.destination() + changes;
        minutes[slot] = Math.min(minutes[slot], itinerary.arrives());
      }
    }
  }
}
