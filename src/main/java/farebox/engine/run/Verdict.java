package farebox.engine.run;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.simulation.Interval;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Which of several candidates earns most, by how much, and whether that is more than noise.
 *
 * @param ranked the one that earns most first
 * @param noun what the candidates are, such as "policy"
 */
public record Verdict(List<Candidate> ranked, String noun, Money money) {
  /** A name as it stands in a sentence, with its profit, and its profit less the best one's. */
  public record Candidate(String name, Interval profit, Interval differenceToBest) {}

  /** The verdict on a run's policies. */
  public static Verdict of(RunResult run, Function<PolicyResult, String> name) {
    int count = run.replications();
    return new Verdict(
        run.ranked().stream()
            .map(
                one ->
                    new Candidate(
                        name.apply(one),
                        one.profit().interval(count),
                        one.differenceToBest().interval(count)))
            .toList(),
        "policy",
        Money.in(run.currency()));
  }

  /** The others that cannot be told apart from the best. */
  public List<Candidate> level() {
    return ranked.stream().skip(1).filter(one -> one.differenceToBest().withinNoise()).toList();
  }

  /** States the best one's lead over the first that is clearly behind it. */
  public String sentence() {
    Candidate best = ranked.get(0);
    List<Candidate> level = level();
    String others =
        level.size() == 1 ? level.get(0).name() : NumberText.count(level.size(), "other " + noun);
    String tie = level.isEmpty() ? "" : ", level with " + others;
    String noise = level.isEmpty() || best.profit().margin() == null ? "" : " within the noise";
    String opening =
        best.name().substring(0, 1).toUpperCase(Locale.ROOT) + best.name().substring(1);
    for (Candidate next : ranked) {
      Interval behind = next.differenceToBest();
      if (!behind.withinNoise()) {
        return "%s earns most%s: %s more than %s."
            .formatted(opening, tie, amount(-behind.mean(), behind), next.name());
      }
    }
    return "%s earns %s%s%s."
        .formatted(opening, amount(best.profit().mean(), best.profit()), tie, noise);
  }

  private String amount(double mean, Interval interval) {
    Double margin = interval.margin();
    return money.brief(mean)
        + (margin == null ? " (in one replication)" : " (±" + money.brief(margin) + ")");
  }

  /**
   * Sentences that set a run's best policy against the baseline and the bound, and then its
   * warnings.
   */
  public static List<String> context(RunResult run) {
    Money money = Money.in(run.currency());
    List<String> sentences = new ArrayList<>();
    PolicyResult best = run.ranked().get(0);
    if (run.baseline() != null && !best.policy().equals(Catalogue.BASELINE)) {
      double gain = best.profit().mean() - run.baseline().mean();
      sentences.add(
          "The best earns %s %s than fixed prices with no control."
              .formatted(money.brief(Math.abs(gain)), gain < 0 ? "less" : "more"));
    }
    if (run.bound() != null) {
      sentences.add(
          "No policy can earn more than %s on average."
              .formatted(money.brief(run.bound().value())));
    }
    sentences.addAll(run.warnings());
    return sentences;
  }
}
