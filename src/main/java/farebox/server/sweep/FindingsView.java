package farebox.server.sweep;

import farebox.engine.run.PolicyResult.Summary;
import farebox.engine.sweep.Gain;
import farebox.engine.sweep.SweepPoint;
import farebox.engine.text.NumberText;
import farebox.server.run.view.PolicyView;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What dynamic pricing, flexible coaches and each policy are worth along a sweep. */
public record FindingsView(SweepView page) {

  /** A question, answered in a sentence and a chart. */
  public record Finding(String question, String answer, Chart chart) {}

  List<Finding> all() {
    return Stream.of(
            finding("What is dynamic pricing worth?", page.result().dynamicPricing()),
            finding("What are flexible coaches worth?", page.result().flexibleCoaches()),
            finding("What does each policy add?", overTheWeakest()))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Each policy's gain over the one that earns least in all, the strongest first. */
  private List<Gain> overTheWeakest() {
    List<SweepPoint> points = page.result().points();
    List<Integer> ranked =
        page.policies().stream()
            .map(PolicyView::position)
            .sorted(
                Comparator.comparingDouble(
                    policy ->
                        -points.stream()
                            .mapToDouble(point -> point.results().get(policy).profit().mean())
                            .sum()))
            .toList();
    int weakest = ranked.get(ranked.size() - 1);
    return ranked.stream()
        .filter(policy -> policy != weakest)
        .map(policy -> Gain.of(points, policy, weakest, page.result().replications()))
        .toList();
  }

  private Optional<Finding> finding(String question, List<Gain> gains) {
    if (gains.isEmpty()) {
      return Optional.empty();
    }
    boolean oneBase = gains.stream().map(Gain::over).distinct().count() == 1;
    String answer =
        gains.stream()
            .limit(oneBase ? 1 : gains.size())
            .map(this::sentence)
            .collect(Collectors.joining(" "));
    return Optional.of(
        new Finding(
            question,
            answer,
            page.chart(
                "The gain in profit",
                Axis.percent("Gain in profit"),
                gains.stream().map(this::line).toList())));
  }

  private LineChart.Series line(Gain gain) {
    PolicyView<Summary> policy = page.policy(gain.policy());
    return new LineChart.Series(
        policy.name(),
        policy.colour(),
        gain.steps().stream().map(step -> page.at(step.value(), step.percent())).toList());
  }

  /** The gain at both ends, and at its peak if that lies between them. */
  private String sentence(Gain gain) {
    List<Gain.Step> steps = gain.steps();
    String policy = page.policy(gain.policy()).quoted();
    String over = page.policy(gain.over()).quoted();
    if (steps.stream().allMatch(Gain.Step::withinNoise)) {
      return policy
          + " is level with "
          + over
          + (page.result().replications() == 1 ? " throughout." : " throughout, within the noise.");
    }
    Gain.Step peak =
        Collections.max(
            steps,
            Comparator.comparingDouble(step -> Objects.requireNonNullElse(step.percent(), 0.0)));
    return "Against %s, %s %s."
        .formatted(
            over,
            policy,
            Stream.of(steps.get(0), peak, steps.get(steps.size() - 1))
                .distinct()
                .map(this::words)
                .collect(Collectors.joining(", ")));
  }

  private String words(Gain.Step step) {
    String where = " at " + page.written(step.value());
    if (step.withinNoise()) {
      return "is level" + where;
    }
    double amount = step.profit().mean();
    Double percent = step.percent();
    String share =
        percent == null || Math.abs(percent) < 0.05
            ? ""
            : " (" + NumberText.tenths(Math.abs(percent)) + "%)";
    return (amount > 0 ? "gains " : "loses ")
        + page.money().brief(Math.abs(amount))
        + share
        + where;
  }
}
