package farebox.server.run.view;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.run.Headline;
import farebox.engine.run.Headlines;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.IntervalChart;
import java.util.List;

/**
 * A policy's result with the name and colour that pages give it.
 *
 * @param position its place in the run's request, by which an address names it
 */
public record Contender(PolicyResult result, String name, int colour, int position) {
  /** A run's policies, the one that earns most first. */
  public static List<Contender> ranked(RunResult comparison) {
    return Entry.ranked(Headlines.of(comparison).results()).stream()
        .map(
            entry ->
                new Contender(
                    comparison.results().get(entry.position()),
                    entry.name(),
                    entry.colour(),
                    entry.position()))
        .toList();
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
    Double coaches = Headline.of(result).coaches();
    return coaches == null ? NumberText.DASH : NumberText.tenths(coaches);
  }

  public String congestion() {
    return NumberText.percent(result.congestion());
  }

  public IntervalChart.Row profitRow(String title, Money money) {
    double mean = result.profit().mean();
    return new IntervalChart.Row(title, colour, mean, result.profit().margin(), money.brief(mean));
  }
}
