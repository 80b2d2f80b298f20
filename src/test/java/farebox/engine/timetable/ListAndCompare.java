package farebox.engine.timetable;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thesis's own method: list every connection, then compare those of a market in pairs. */
public final class ListAndCompare {
  private ListAndCompare() {}

  /** By all four rules. */
  public static Stream<Itinerary> itineraries(Timetable timetable, ChangeRules rules) {
    return byTheThesis(timetable, rules)
        .flatMap(
            market ->
                market.stream()
                    .filter(each -> market.stream().noneMatch(other -> staysSeated(other, each))));
  }

  /** The itineraries of each market, by the thesis's three rules alone. */
  public static Stream<List<Itinerary>> byTheThesis(Timetable timetable, ChangeRules rules) {
    Map<Integer, List<Stage>> from =
        timetable.trips().stream()
            .flatMap(ListAndCompare::stages)
            .filter(stage -> stage.start().boarding() && stage.end().alighting())
            .collect(groupingBy(stage -> stage.start().station()));
    return from.values().stream()
        .flatMap(
            stages ->
                stages.stream()
                    .flatMap(first -> connections(first, from, rules))
                    .collect(groupingBy(Itinerary::destination))
                    .values()
                    .stream())
        .map(market -> efficient(market, rules.buffer()).toList());
  }

  private static Stream<Stage> stages(Trip trip) {
    int calls = trip.calls().size();
    return IntStream.range(0, calls)
        .boxed()
        .flatMap(
            from -> IntStream.range(from + 1, calls).mapToObj(to -> new Stage(trip, from, to)));
  }

  private static Stream<Itinerary> connections(
      Stage first, Map<Integer, List<Stage>> from, ChangeRules rules) {
    return Stream.concat(
        Stream.of(new Itinerary(first, null)),
        from.getOrDefault(first.end().station(), List.of()).stream()
            .map(second -> new Itinerary(first, second))
            .filter(each -> each.waitingTime() >= rules.shortestChange())
            .filter(each -> each.waitingTime() <= rules.longestChange())
            .filter(each -> !trains(each).get(1).equals(first.trip().name())));
  }

  private static Stream<Itinerary> efficient(List<Itinerary> market, int buffer) {
    List<Itinerary> fast =
        market.stream()
            .filter(each -> market.stream().noneMatch(other -> overtakes(other, each, buffer)))
            .filter(each -> each.first().start().station() != each.destination())
            .toList();
    return fast.stream()
        .filter(each -> fast.stream().noneMatch(other -> changesBetter(other, each)));
  }

  private static boolean overtakes(Itinerary one, Itinerary other, int buffer) {
    return one.changes() <= other.changes()
        && ((one.departs() >= other.departs() && one.arrives() < other.arrives() - buffer)
            || (one.departs() > other.departs() + buffer && one.arrives() <= other.arrives()));
  }

  private static boolean changesBetter(Itinerary one, Itinerary other) {
    return one.changes() == 1
        && (one.waitingTime() > other.waitingTime()
            || (one.waitingTime() == other.waitingTime()
                && one.first().end().arrives() < other.first().end().arrives()))
        && trains(one).equals(trains(other));
  }

  private static boolean staysSeated(Itinerary one, Itinerary other) {
    return one.changes() < other.changes()
        && trains(other).containsAll(trains(one))
        && one.departs() >= other.departs()
        && one.arrives() <= other.arrives();
  }

  private static List<String> trains(Itinerary itinerary) {
    return itinerary.stages().stream().map(stage -> stage.trip().name()).toList();
  }
}
