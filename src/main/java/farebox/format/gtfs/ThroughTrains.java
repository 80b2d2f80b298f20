package farebox.format.gtfs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins the trips that one train runs in turn while its passengers stay seated. A feed says so with
 * an in-seat transfer, or by giving the trips one block and one train number. A block alone is not
 * enough, since it also holds the vehicle's unrelated next trips.
 *
 * <p>A train that divides, or is made up of two, gives a run for each of its ends. Those are then
 * coupled portions, as other feeds list them from the start.
 */
final class ThroughTrains {
  private static final int DAY = 24 * 3600;

  /** The run at one position of the list goes on as the run at another. */
  private record Link(int from, int to) {}

  private record BlockAndNumber(String block, List<String> numbers) {}

  private final List<VehicleRun> runs;
  private final Set<Link> links = new LinkedHashSet<>();
  private final Set<Link> covered = new HashSet<>();

  private ThroughTrains(List<VehicleRun> runs) {
    this.runs = runs;
  }

  /** The runs in their order, each through train in the place of its first part. */
  static List<VehicleRun> join(List<VehicleRun> runs, TransferRules rules) {
    var trains = new ThroughTrains(runs);
    trains.linkInSeatTransfers(rules);
    trains.linkBlocks(rules);
    return trains.joined();
  }

  private void linkInSeatTransfers(TransferRules rules) {
    Map<String, List<Integer>> byTrip = positionsBy(run -> run.trip().id());
    for (TransferRules.TripPair pair : rules.inSeat()) {
      for (int from : byTrip.getOrDefault(pair.from(), List.of())) {
        // A trip with a headway has many runs, of which the next to leave is meant.
        byTrip.getOrDefault(pair.to(), List.of()).stream()
            .filter(to -> to != from && layover(from, to) < DAY / 2)
            .min(Comparator.comparingInt(to -> layover(from, to)))
            .ifPresent(to -> links.add(new Link(from, to)));
      }
    }
  }

  private void linkBlocks(TransferRules rules) {
    Map<BlockAndNumber, List<Integer>> blocks =
        positionsBy(run -> new BlockAndNumber(run.trip().block(), run.trip().numbers()));
    blocks.keySet().removeIf(key -> key.block().isEmpty() || key.numbers().isEmpty());
    for (int from = 0; from < runs.size(); from++) {
      VehicleRun run = runs.get(from);
      var key = new BlockAndNumber(run.trip().block(), run.trip().numbers());
      int arriving = from;
      blocks.getOrDefault(key, List.of()).stream()
          .filter(to -> runs.get(to).first().station().equals(run.last().station()))
          .filter(to -> to != arriving && layover(arriving, to) < DAY / 2)
          .min(Comparator.comparingInt(to -> layover(arriving, to)))
          // A shuttle keeps its number on the way back, but nobody travels through.
          .filter(to -> !runs.get(to).last().station().equals(run.first().station()))
          .filter(to -> !rules.requiresAlighting(run.trip().id(), runs.get(to).trip().id()))
          .ifPresent(to -> links.add(new Link(arriving, to)));
    }
  }

  /** The seconds between two runs. The second may be listed under the next service day. */
  private int layover(int from, int to) {
    return Math.floorMod(runs.get(to).first().departs() - runs.get(from).last().arrives(), DAY);
  }

  private <K> Map<K, List<Integer>> positionsBy(Function<VehicleRun, K> key) {
    return IntStream.range(0, runs.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                at -> key.apply(runs.get(at)), HashMap::new, Collectors.toList()));
  }

  /** Covers every link with a chain of runs. There are never more chains than links. */
  private List<VehicleRun> joined() {
    Map<Integer, List<Link>> leaving = links.stream().collect(Collectors.groupingBy(Link::from));
    Map<Integer, List<Link>> entering = links.stream().collect(Collectors.groupingBy(Link::to));
    Map<Integer, List<VehicleRun>> byFirstPart = new HashMap<>();
    for (Link link : links) {
      if (covered.add(link)) {
        Deque<Integer> chain = new ArrayDeque<>(List.of(link.from(), link.to()));
        extend(chain, link.from(), entering, Link::from, chain::addFirst);
        extend(chain, link.to(), leaving, Link::to, chain::addLast);
        byFirstPart.computeIfAbsent(chain.getFirst(), at -> new ArrayList<>()).add(asOne(chain));
      }
    }
    List<VehicleRun> joined = new ArrayList<>();
    for (int at = 0; at < runs.size(); at++) {
      if (leaving.containsKey(at) || entering.containsKey(at)) {
        joined.addAll(byFirstPart.getOrDefault(at, List.of()));
      } else {
        joined.add(runs.get(at));
      }
    }
    return joined;
  }

  /** Follows links from one end of a chain, uncovered ones first, until they end or loop. */
  private void extend(
      Deque<Integer> chain,
      int end,
      Map<Integer, List<Link>> linksAt,
      Function<Link, Integer> farEnd,
      Consumer<Integer> add) {
    linksAt.getOrDefault(end, List.of()).stream()
        .filter(link -> !chain.contains(farEnd.apply(link)))
        .min(Comparator.comparing(covered::contains))
        .ifPresent(
            link -> {
              covered.add(link);
              add.accept(farEnd.apply(link));
              extend(chain, farEnd.apply(link), linksAt, farEnd, add);
            });
  }

  private VehicleRun asOne(Deque<Integer> chain) {
    List<StopTime> calls = new ArrayList<>();
    for (int at : chain) {
      VehicleRun part = runs.get(at);
      int departs = part.first().departs();
      int arrives = calls.isEmpty() ? departs : calls.get(calls.size() - 1).arrives();
      // The shift is a whole number of days, since each service day counts its own hours.
      calls.addAll(part.shifted(arrives + Math.floorMod(departs - arrives, DAY) - departs).calls());
    }
    return new VehicleRun(runs.get(chain.getFirst()).trip(), calls);
  }
}
