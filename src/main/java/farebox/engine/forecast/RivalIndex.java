package farebox.engine.forecast;

import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.history.Item;
import farebox.engine.history.RivalFare;
import farebox.engine.validation.Spelling;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How dear each service's rivals were on each day: the mean logarithm of their fares over what is
 * usual for the same rival, journey, weekday and time before travel. It is 0 on a day without a
 * fare.
 */
final class RivalIndex {

  /** A fare counts as no further than a factor of two from the usual, since one may be a slip. */
  private static final double MAX_DEVIATION = Math.log(2);

  private record Journey(String from, String to) {
    static final Journey ANY = new Journey("", "");

    static Journey between(String from, String to) {
      return new Journey(Spelling.unaccented(from), Spelling.unaccented(to));
    }
  }

  /** Fares that are compared with each other. Each lead is twice as long as the one before. */
  private record Peers(String rival, Journey journey, int weekday, int lead) {}

  private record ServiceDay(String service, int day) {}

  private final Map<ServiceDay, Double> index;

  RivalIndex(List<RivalFare> fares, HistoryLog log) {
    Map<Journey, Set<String>> services = servicesByJourney(log);
    int firstDay = log.span().firstDay();
    Map<Peers, List<RivalFare>> groups =
        fares.stream()
            .filter(fare -> fare.seenAt() <= log.history().asOf())
            .collect(
                Collectors.groupingBy(
                    RivalIndex::peersOf, LinkedHashMap::new, Collectors.toList()));
    Map<ServiceDay, DoubleSummaryStatistics> deviations = new HashMap<>();
    groups.forEach(
        (peers, seen) -> {
          double usual =
              seen.stream().mapToDouble(fare -> Math.log(fare.price())).average().orElseThrow();
          for (RivalFare fare : seen) {
            double deviation =
                Math.max(-MAX_DEVIATION, Math.min(MAX_DEVIATION, Math.log(fare.price()) - usual));
            for (String service : services.getOrDefault(peers.journey(), Set.of())) {
              deviations
                  .computeIfAbsent(
                      new ServiceDay(service, fare.travelDay() - firstDay),
                      first -> new DoubleSummaryStatistics())
                  .accept(deviation);
            }
          }
        });
    index =
        deviations.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().getAverage()));
  }

  private static Peers peersOf(RivalFare fare) {
    int days = (int) Math.max(0, fare.travelDay() - fare.seenAt());
    return new Peers(
        fare.rival(),
        Journey.between(fare.from(), fare.to()),
        Math.floorMod(fare.travelDay(), 7),
        Integer.highestOneBit(days));
  }

  private static Map<Journey, Set<String>> servicesByJourney(HistoryLog log) {
    List<String> services = log.assortment().services();
    Map<Journey, Set<String>> found = new HashMap<>();
    found.put(Journey.ANY, new HashSet<>(services));
    List<Item> items = log.history().items();
    for (int at = 0; at < items.size(); at++) {
      int product = log.productOfItem(at);
      if (product >= 0) {
        found
            .computeIfAbsent(
                Journey.between(items.get(at).from(), items.get(at).to()), first -> new HashSet<>())
            .add(services.get(log.assortment().product(product).service()));
      }
    }
    return found;
  }

  boolean isEmpty() {
    return index.isEmpty();
  }

  double on(int day, String service) {
    return index.getOrDefault(new ServiceDay(service, day), 0.0);
  }
}
