package farebox.server.scenario;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sequence of stops, and the services that call at exactly these. */
public record StoppingPattern(List<String> stops, List<String> services) {
  private static final int NAMED_SERVICES = 6;

  /** A network's lines, those with the most services and then the most stops first. */
  static List<StoppingPattern> of(Network network) {
    Map<List<String>, List<String>> servicesByStops = new LinkedHashMap<>();
    network.legs().stream()
        .collect(groupingBy(Leg::service, LinkedHashMap::new, toList()))
        .forEach(
            (service, legs) ->
                servicesByStops
                    .computeIfAbsent(stopsOf(legs), stops -> new ArrayList<>())
                    .add(service));
    return servicesByStops.entrySet().stream()
        .map(entry -> new StoppingPattern(entry.getKey(), entry.getValue()))
        .sorted(
            Comparator.<StoppingPattern>comparingInt(line -> -line.services().size())
                .thenComparingInt(line -> -line.stops().size()))
        .toList();
  }

  /** A name for a network, which has none of its own: the ends of its main line. */
  static String titleOf(Network network) {
    List<StoppingPattern> lines = of(network);
    if (lines.isEmpty()) {
      return "Empty network";
    }
    String main = lines.get(0).title();
    return lines.size() == 1
        ? main
        : main + " and " + NumberText.count(lines.size() - 1, "other line");
  }

  private static List<String> stopsOf(List<Leg> legs) {
    return Stream.concat(Stream.of(legs.get(0).from()), legs.stream().map(Leg::to)).toList();
  }

  /** Its ends or, since a loop has only one, its start and the stop halfway round. */
  public String title() {
    String first = stops.get(0);
    String last = stops.get(stops.size() - 1);
    return first.equals(last)
        ? first + " – " + stops.get(stops.size() / 2) + " loop"
        : first + " – " + last;
  }

  public String servicesInBrief() {
    return services.size() <= NAMED_SERVICES
        ? String.join(", ", services)
        : NumberText.count(services.size(), "service");
  }
}
