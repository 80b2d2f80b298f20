package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Merges the listings of one vehicle, each of which would otherwise bring its own seats.
 *
 * <p>Listings are one vehicle only if they have the same number, since distinct buses may share all
 * their times. Those of a train need not be identical: railways list a train again for a part of
 * its route, or with a few other times. They must then cover a leg at the same times, and not lead
 * to different ends, which would make them the portions of a train that divides.
 */
final class DuplicateTrips {
  /** Times are in minutes, as they are imported. */
  private record TimedLeg(Stop from, int departs, Stop to, int arrives) {}

  private DuplicateTrips() {}

  /** The runs without their duplicates, in their order, and one warning if there were any. */
  static List<VehicleRun> merge(List<VehicleRun> runs, List<Fault> warnings) {
    SortedMap<Integer, VehicleRun> kept = new TreeMap<>();
    Map<String, Set<Integer>> byNumber = new HashMap<>();
    Set<Integer> repeated = new TreeSet<>();
    // The longest listing comes first, so that it takes in all its parts and gives them its name.
    List<Integer> longestFirst =
        IntStream.range(0, runs.size())
            .boxed()
            .sorted(Comparator.comparingInt(at -> -runs.get(at).calls().size()))
            .toList();
    for (int at : longestFirst) {
      VehicleRun run = runs.get(at);
      List<Set<Integer>> sameNumber =
          run.trip().numbers().stream()
              .map(number -> byNumber.computeIfAbsent(number, same -> new LinkedHashSet<>()))
              .toList();
      Optional<Integer> original =
          mergeIntoOneOf(sameNumber.stream().flatMap(Set::stream).toList(), kept, run);
      original.ifPresentOrElse(repeated::add, () -> kept.put(at, run));
      sameNumber.forEach(positions -> positions.add(original.orElse(at)));
    }
    if (!repeated.isEmpty()) {
      warnings.add(
          new Fault(
              "trips.txt",
              "It lists %s more than once, with the same number and times, and each was kept once: %s."
                  .formatted(
                      NumberText.count(repeated.size(), "service"),
                      FeedWarnings.some(repeated.stream().map(at -> runs.get(at).name()).toList())),
              "If they are separate vehicles, give each its own trip_short_name."));
    }
    return List.copyOf(kept.values());
  }

  /** Replaces the first of the candidates that the run duplicates, and returns its position. */
  private static Optional<Integer> mergeIntoOneOf(
      List<Integer> candidates, Map<Integer, VehicleRun> kept, VehicleRun run) {
    for (int at : candidates) {
      Optional<VehicleRun> merged = merged(Objects.requireNonNull(kept.get(at)), run);
      if (merged.isPresent()) {
        kept.put(at, merged.get());
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  private static Optional<VehicleRun> merged(VehicleRun one, VehicleRun other) {
    if (one.last().arrives() < other.first().departs()
        || other.last().arrives() < one.first().departs()) {
      return Optional.empty();
    }
    List<TimedLeg> legs = legs(one);
    List<TimedLeg> otherLegs = legs(other);
    Optional<TimedLeg> shared = legs.stream().filter(otherLegs::contains).findFirst();
    boolean trains = one.trip().isTrain() && other.trip().isTrain();
    if (shared.isEmpty() || !(trains || legs.equals(otherLegs))) {
      return Optional.empty();
    }
    // The listings are cut in the middle of the shared leg, and the longer of each half is taken.
    int cut = legs.indexOf(shared.get()) + 1;
    int otherCut = otherLegs.indexOf(shared.get()) + 1;
    List<StopTime> head = one.calls().subList(0, cut);
    List<StopTime> otherHead = other.calls().subList(0, otherCut);
    List<StopTime> tail = one.calls().subList(cut, one.calls().size());
    List<StopTime> otherTail = other.calls().subList(otherCut, other.calls().size());
    Optional<List<StopTime>> start = covering(head, one.first(), otherHead, other.first());
    Optional<List<StopTime>> end = covering(tail, one.last(), otherTail, other.last());
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    List<StopTime> all = Stream.concat(one.calls().stream(), other.calls().stream()).toList();
    return Optional.of(
        new VehicleRun(
            one.trip(),
            Stream.concat(start.get().stream(), end.get().stream())
                .map(call -> call.openAsAnyOf(all))
                .toList()));
  }

  /** The half that calls at the other's terminus, or the one with more calls if both do. */
  private static Optional<List<StopTime>> covering(
      List<StopTime> half, StopTime terminus, List<StopTime> otherHalf, StopTime otherTerminus) {
    return Stream.of(half, otherHalf)
        .filter(calls -> callsAt(calls, terminus) && callsAt(calls, otherTerminus))
        .max(Comparator.comparingInt(List::size));
  }

  private static boolean callsAt(List<StopTime> calls, StopTime terminus) {
    return calls.stream().anyMatch(call -> call.station().equals(terminus.station()));
  }

  private static List<TimedLeg> legs(VehicleRun run) {
    List<StopTime> calls = run.calls();
    return IntStream.range(1, calls.size())
        .mapToObj(
            at ->
                new TimedLeg(
                    calls.get(at - 1).station(),
                    calls.get(at - 1).departs() / 60,
                    calls.get(at).station(),
                    calls.get(at).arrives() / 60))
        .toList();
  }
}
