package farebox.server.run.view;

import farebox.engine.run.Headline;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A policy's headline figures with the name and colour that its run's page gives it.
 *
 * @param position its place in the run's request
 */
public record Entry(Headline result, String name, int colour, int position) {

  /** A run's policies, in the order of its request. */
  public static List<Entry> of(List<Headline> results) {
    List<Entry> all = new ArrayList<>();
    var colours = new PolicyColours();
    for (Headline result : results) {
      all.add(
          new Entry(
              result,
              Contender.nameOf(result.policy(), result.label()),
              colours.take(result.policy()),
              all.size()));
    }
    return List.copyOf(all);
  }

  /** The same, the one that earns most first. */
  public static List<Entry> ranked(List<Headline> results) {
    return of(results).stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.result().profit().mean()))
        .toList();
  }

  /** The name as it stands in a sentence. */
  public String quoted() {
    return "“" + name + "”";
  }

  public String coaches() {
    return result.coaches() == null ? NumberText.DASH : NumberText.tenths(result.coaches());
  }

  public String congestion() {
    return NumberText.percent(result.congestion());
  }

  public String gap() {
    return result.gapPercent() == null
        ? NumberText.DASH
        : NumberText.tenths(result.gapPercent()) + "%";
  }
}
