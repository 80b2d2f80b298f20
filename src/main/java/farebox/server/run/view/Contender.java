package farebox.server.run.view;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.study.Comparison;
import farebox.engine.study.PolicyResult;
import farebox.server.web.Figures;
import farebox.server.web.IntervalChart;
import farebox.server.web.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A policy's result with the name and colour that pages give it.
 *
 * @param position its place in the run's request, by which an address names it
 */
public record Contender(PolicyResult result, String name, int colour, int position) {
  /** A run's policies, the one that earns most first. */
  public static List<Contender> ranked(Comparison comparison) {
    List<Contender> all = new ArrayList<>();
    var colours = new PolicyColours();
    for (PolicyResult result : comparison.results()) {
      all.add(
          new Contender(
              result,
              nameOf(result.policy(), result.label()),
              colours.take(result.policy()),
              all.size()));
    }
    all.sort(Comparator.comparingDouble(contender -> -contender.result().profit().mean()));
    return List.copyOf(all);
  }

  /** The label that the user gave, or else the catalogue's name. */
  public static String nameOf(String policy, String label) {
    return label.equals(policy)
        ? Catalogue.policy(policy).map(known -> known.description().name()).orElse(label)
        : label;
  }

  /** The name as it stands in a sentence. */
  public String quoted() {
    return "“" + name + "”";
  }

  /** The coaches of all trains together, on average. */
  public String coaches() {
    return result.coaches().isEmpty()
        ? Figures.DASH
        : Figures.tenths(
            result.coaches().stream()
                .mapToDouble(train -> train.reserved() + train.unreserved())
                .sum());
  }

  public String congestion() {
    return Figures.percentOrDash(result.congestion());
  }

  public IntervalChart.Row profitRow(String title, Money money) {
    double mean = result.profit().mean();
    return new IntervalChart.Row(title, colour, mean, result.profit().margin(), money.brief(mean));
  }
}
