package farebox.engine.experiment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A service's departures on the same weekday of one fortnight. */
record Pair(DepartureRevenue first, DepartureRevenue second) {

  /** The complete pairs, by their dates and then their service, whatever the outcomes' order. */
  static List<List<Pair>> clusters(List<DepartureRevenue> outcomes) {
    Map<LocalDate, Map<String, DepartureRevenue>> byDate = new TreeMap<>();
    for (DepartureRevenue outcome : outcomes) {
      Map<String, DepartureRevenue> ofDate =
          byDate.computeIfAbsent(outcome.date(), date -> new TreeMap<>());
      if (ofDate.put(outcome.service(), outcome) != null) {
        throw new IllegalArgumentException(
            outcome.service() + " has two outcomes on " + outcome.date());
      }
    }
    List<List<Pair>> clusters = new ArrayList<>();
    byDate.forEach(
        (date, firsts) -> {
          if (date.equals(Assignment.firstOfPair(date))) {
            clusters.add(match(firsts, byDate.getOrDefault(Assignment.partner(date), Map.of())));
          }
        });
    clusters.removeIf(List::isEmpty);
    return clusters;
  }

  private static List<Pair> match(
      Map<String, DepartureRevenue> firsts, Map<String, DepartureRevenue> seconds) {
    List<Pair> pairs = new ArrayList<>();
    for (DepartureRevenue first : firsts.values()) {
      DepartureRevenue second = seconds.get(first.service());
      if (second != null) {
        pairs.add(new Pair(first, second));
      }
    }
    return pairs;
  }

  /** 1 if Farebox has the first departure, and −1 if it has the second. */
  int sign(Assignment assignment) {
    return assignment.arm(first.service(), first.date()) == Arm.FAREBOX ? 1 : -1;
  }

  double revenue() {
    return first.revenue() + second.revenue();
  }

  double forecast() {
    return first.forecast() + second.forecast();
  }

  /** The first's revenue less the second's. */
  double difference() {
    return first.revenue() - second.revenue();
  }

  double forecastDifference() {
    return first.forecast() - second.forecast();
  }
}
