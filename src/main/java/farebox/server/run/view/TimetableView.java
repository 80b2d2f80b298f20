package farebox.server.run.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import farebox.engine.model.Leg;
import farebox.engine.run.LegResult;
import farebox.engine.text.NumberText;
import farebox.server.web.SelectOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The time-distance diagram of one line, each leg coloured by the load of its fullest cabin. */
public final class TimetableView {
  private static final double[] BAND_ENDS = {0.5, 0.8, 0.95};
  private static final List<String> BANDS =
      List.of("Up to 50% full", "Up to 80%", "Up to 95%", "Over 95%");

  private final List<Leg> timed;
  private final Map<String, List<LegResult>> cabinsByLeg;

  /** Each is the legs of one train. No two have the same stops; the longest come first. */
  private final List<List<Leg>> lines = new ArrayList<>();

  private final int chosen;

  TimetableView(ResultView page) {
    timed =
        page.scenario().get().source().network().legs().stream()
            .filter(leg -> leg.departs() != null && leg.arrives() != null)
            .toList();
    cabinsByLeg = page.focus().result().legs().stream().collect(groupingBy(LegResult::leg));
    Set<Set<String>> seen = new HashSet<>();
    timed.stream().collect(groupingBy(Leg::service, LinkedHashMap::new, toList())).values().stream()
        .map(legs -> legs.stream().sorted(Comparator.comparingInt(TimetableView::departs)).toList())
        .sorted(Comparator.comparingInt(legs -> -legs.size()))
        .filter(legs -> seen.add(distances(legs).keySet()))
        .forEach(lines::add);
    chosen = Math.min(lines.size() - 1, page.query().number("line", 0));
  }

  /** One train alone says nothing that the heat map does not. */
  public boolean isShown() {
    return timed.stream().map(Leg::service).distinct().limit(2).count() > 1;
  }

  public List<SelectOption> lines() {
    return IntStream.range(0, lines.size())
        .mapToObj(at -> new SelectOption(at, nameOf(lines.get(at)), at == chosen))
        .toList();
  }

  private static String nameOf(List<Leg> line) {
    return "%s – %s, %s (as %s)"
        .formatted(
            line.get(0).from(),
            line.get(line.size() - 1).to(),
            NumberText.count(line.size() + 1, "stop"),
            line.get(0).service());
  }

  /** The trains that call only at stops of the chosen line. */
  public TimeDistanceChart chart() {
    Map<String, Double> distances = distances(lines.get(chosen));
    Set<String> elsewhere =
        timed.stream()
            .filter(leg -> !distances.containsKey(leg.from()) || !distances.containsKey(leg.to()))
            .map(Leg::service)
            .collect(toSet());
    return new TimeDistanceChart(
        "The services of " + nameOf(lines.get(chosen)) + " by time and place, coloured by load",
        distances.entrySet().stream()
            .map(stop -> new TimeDistanceChart.Stop(stop.getKey(), stop.getValue()))
            .toList(),
        BANDS,
        timed.stream()
            .filter(leg -> !elsewhere.contains(leg.service()))
            .filter(leg -> cabinsByLeg.containsKey(leg.id()))
            .map(leg -> stroke(leg, distances))
            .toList());
  }

  /** In km where every leg has them, and else in minutes of running. */
  private static Map<String, Double> distances(List<Leg> line) {
    boolean measured = line.stream().allMatch(leg -> leg.km() != null && leg.km() > 0);
    Map<String, Double> distances = new LinkedHashMap<>();
    double travelled = 0;
    for (Leg leg : line) {
      distances.putIfAbsent(leg.from(), travelled);
      travelled += measured ? requireNonNull(leg.km()) : Math.max(1, arrives(leg) - departs(leg));
      distances.putIfAbsent(leg.to(), travelled);
    }
    return distances;
  }

  private TimeDistanceChart.Stroke stroke(Leg leg, Map<String, Double> distances) {
    LegResult fullest =
        Collections.max(
            requireNonNull(cabinsByLeg.get(leg.id())), Comparator.comparingDouble(LegResult::load));
    double load = fullest.load();
    return new TimeDistanceChart.Stroke(
        "%s at %s: %s full".formatted(fullest.name(), leg.departs(), NumberText.percent(load)),
        departs(leg),
        requireNonNull(distances.get(leg.from())),
        arrives(leg),
        requireNonNull(distances.get(leg.to())),
        (int) Arrays.stream(BAND_ENDS).filter(end -> load > end).count());
  }

  private static int departs(Leg leg) {
    return requireNonNull(leg.departs()).minutes();
  }

  private static int arrives(Leg leg) {
    return requireNonNull(leg.arrives()).minutes();
  }
}
