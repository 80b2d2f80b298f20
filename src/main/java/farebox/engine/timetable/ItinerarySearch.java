package farebox.engine.timetable;

import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Finds the efficient itineraries of a timetable, by the rules in this package's description. */
public final class ItinerarySearch {
  private static final Comparator<Itinerary> BEST_CHANGE_FIRST =
      Comparator.comparingInt(Itinerary::waitingTime)
          .reversed()
          .thenComparingInt(itinerary -> itinerary.first().end().arrives());

  private record TrainPair(String first, String second) {}

  private final Timetable timetable;
  private final ChangeRules rules;
  private final DepartureBoards boards;

  ItinerarySearch(Timetable timetable, ChangeRules rules) {
    this.timetable = timetable;
    this.rules = rules;
    boards = new DepartureBoards(timetable);
  }

  /** Every market that has an itinerary, in the order of the stations. */
  public static List<StationPair> markets(
      Timetable timetable, ChangeRules rules, Workers workers, Progress progress) {
    return new ItinerarySearch(timetable, rules)
        .within(Long.MAX_VALUE, origin -> destination -> true, workers, progress)
        .orElseThrow();
  }

  /**
   * The wanted markets that have an itinerary, in the order of the stations; empty as soon as they
   * turn out to have more than {@code maxItineraries}.
   *
   * @param wanted the destinations of each origin
   */
  Optional<List<StationPair>> within(
      long maxItineraries, IntFunction<IntPredicate> wanted, Workers workers, Progress progress) {
    int stations = timetable.stations().size();
    List<List<StationPair>> byOrigin = new ArrayList<>(Collections.nCopies(stations, List.of()));
    var count = new AtomicLong();
    workers.forEach(
        stations,
        origin -> {
          progress.report((double) origin / stations);
          if (count.get() <= maxItineraries) {
            byOrigin.set(origin, from(origin, wanted.apply(origin)));
            count.addAndGet(StationPair.itineraryCount(byOrigin.get(origin)));
          }
        });
    return count.get() > maxItineraries
        ? Optional.empty()
        : Optional.of(byOrigin.stream().flatMap(List::stream).toList());
  }

  /** The markets from one station to the wanted others, in the order of the stations. */
  List<StationPair> from(int origin, IntPredicate destinations) {
    List<String> stations = timetable.stations();
    Map<Integer, List<Itinerary>> byDestination =
        new ProfileSearch(timetable, boards, rules, origin, destinations)
            .run().stream()
                .collect(
                    Collectors.groupingBy(
                        Itinerary::destination, TreeMap::new, Collectors.toList()));
    return byDestination.entrySet().stream()
        .map(
            market ->
                new StationPair(
                    stations.get(origin),
                    stations.get(market.getKey()),
                    withBestChanges(market.getValue())))
        .toList();
  }

  /** Applies the two rules on changes, which compare the itineraries of one market. */
  private static List<Itinerary> withBestChanges(List<Itinerary> itineraries) {
    List<Itinerary> direct = itineraries.stream().filter(each -> each.changes() == 0).toList();
    itineraries.sort(BEST_CHANGE_FIRST);
    Set<TrainPair> pairs = new HashSet<>();
    List<Itinerary> kept = new ArrayList<>();
    for (Itinerary each : itineraries) {
      Stage second = each.second();
      if (second == null
          || (pairs.add(new TrainPair(each.first().trip().name(), second.trip().name()))
              && direct.stream().noneMatch(each::gainsNothingOver))) {
        kept.add(each);
      }
    }
    kept.sort(Comparator.comparingInt(Itinerary::departs).thenComparingInt(Itinerary::arrives));
    return List.copyOf(kept);
  }
}
