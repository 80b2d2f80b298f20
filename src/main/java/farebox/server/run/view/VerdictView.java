package farebox.server.run.view;

import farebox.engine.policy.auto.AutoPolicy;
import farebox.engine.run.Figure;
import farebox.engine.run.LegResult;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.text.NumberText;
import io.quarkus.qute.TemplateExtension;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run's first tab says beside the gain: the caveats, and every policy's figures. */
public record VerdictView(ResultView page) {
  private static final List<String> TERMS =
      List.of("bound", "opportunity won", "load factor", "congestion");

  /** A prominent figure of the best policy. */
  public record Fact(String name, String value) {}

  /** What a reader must know before acting on the headline. */
  public List<String> caveats() {
    PolicyView<PolicyResult> leader = page.gain().leader();
    return Stream.of(ties(leader), standing(leader), page.run().warnings().stream())
        .flatMap(sentences -> sentences)
        .toList();
  }

  private Stream<String> ties(PolicyView<PolicyResult> leader) {
    String baseline = page.gain().gains().baseline();
    List<PolicyView<PolicyResult>> level =
        page.policies().stream()
            .filter(
                other ->
                    other.position() != leader.position()
                        && !other.result().label().equals(baseline))
            .filter(
                other ->
                    leader
                        .result()
                        .summary()
                        .differenceTo(other.result().summary())
                        .profit()
                        .interval(leader.replications())
                        .withinNoise())
            .toList();
    return level.isEmpty()
        ? Stream.empty()
        : Stream.of(
            (level.size() == 1
                    ? level.get(0).quoted() + " does"
                    : level.size() + " other policies do")
                + " as well, within the noise.");
  }

  private static Stream<String> standing(PolicyView<PolicyResult> leader) {
    return leader.result().legs().stream()
        .filter(leg -> leg.standing() >= 1)
        .max(Comparator.comparingDouble(LegResult::standing))
        .map(
            leg ->
                "%s leaves %s standing on its most crowded leg, %s from %s to %s."
                    .formatted(
                        leader.quoted(),
                        NumberText.count(leg.standing(), "passenger"),
                        leg.train(),
                        leg.from(),
                        leg.to()))
        .stream();
  }

  /** Empty if the run has no bound. */
  public String bound() {
    RunResult.UpperBound bound = page.run().bound();
    if (bound == null) {
      return "";
    }
    return "no policy can expect more than %s.%s"
        .formatted(
            page.money().total(bound.value()),
            page.best().profit().mean() > bound.value()
                ? " A mean above it comes from lucky replications."
                : "");
  }

  /** Auto's own sentence on which method it picked and why, if it took part. */
  public @Nullable String autoMethod() {
    return page.run().ranked().stream()
        .filter(result -> result.policy().equals(AutoPolicy.ID))
        .flatMap(result -> result.plan().notes().stream())
        .findFirst()
        .orElse(null);
  }

  public List<Figure> figures() {
    return Figure.shownFor(page.run().results());
  }

  /** The glossary's term for a figure; empty if its title needs no explanation. */
  @TemplateExtension
  static String term(Figure figure) {
    String title = figure.title().toLowerCase(Locale.ROOT);
    return TERMS.stream().filter(title::contains).findFirst().orElse("");
  }

  /** The gain, and the leader's main figures. Those that need the bound are left to the table. */
  public List<Fact> facts() {
    PolicyView<PolicyResult> leader = page.gain().leader();
    String profit = page.money().brief(leader.profit().mean());
    Stream<Fact> own =
        Figure.shownFor(List.of(leader.result())).stream()
            .filter(
                figure ->
                    figure.shown() == Figure.Shown.PROMINENTLY
                        && figure.unit() != Figure.Unit.PERCENT)
            .map(
                figure ->
                    figure.equals(Figure.PROFIT)
                        ? new Fact("Profit each time", profit)
                        : new Fact(figure.title(), leader.text(figure)));
    return Stream.concat(page.gain().facts().stream(), own).toList();
  }
}
