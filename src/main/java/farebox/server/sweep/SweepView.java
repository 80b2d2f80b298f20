package farebox.server.sweep;

import farebox.engine.run.Figure;
import farebox.engine.run.PolicyResult.Summary;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.SweepPoint;
import farebox.engine.sweep.SweepResult;
import farebox.engine.sweep.Variation;
import farebox.engine.text.Money;
import farebox.server.run.RunInput;
import farebox.server.run.view.PolicyColours;
import farebox.server.run.view.PolicyView;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sweep's page: which policy earns most where, and a chart of each figure. */
public record SweepView(Parameter parameter, SweepResult result, double congestionLimit) {

  /** A chart under its heading. */
  public record Panel(String title, Chart chart) {}

  /** A row of the table of figures. */
  public record Row(String value, long run, List<PolicyView<Summary>> policies) {}

  @TemplateExtension
  static String path(Sweep sweep) {
    return "/sweeps/" + sweep.id();
  }

  public Money money() {
    return Money.in(result.currency());
  }

  public String written(double value) {
    return RunInput.valueOf(new Variation(parameter, value), money());
  }

  /** The policies as the first point has them, for their names and colours. */
  List<PolicyView<Summary>> policies() {
    return PolicyView.of(result.points().get(0).results(), money(), result.replications());
  }

  PolicyView<Summary> policy(String label) {
    return policies().stream()
        .filter(one -> one.result().label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  /** Names as few leaders as possible: a policy keeps the lead until it is clearly beaten. */
  public String verdict() {
    List<SweepPoint> points = result.points();
    List<String> stretches = new ArrayList<>();
    for (int from = 0, to; from < points.size(); from = to) {
      int leader = leaderFrom(from);
      to = endOfLead(leader, from);
      String last = written(points.get(to - 1).value());
      String where =
          to - from == 1
              ? "at " + last
              : "from " + written(points.get(from).value()) + " to " + last;
      boolean level =
          points.subList(from, to).stream()
              .anyMatch(point -> !point.best().equals(point.results().get(leader)));
      stretches.add(
          policies().get(leader).quoted()
              + (level ? " earns most, or is level with the best, " : " earns most ")
              + where);
    }
    return "As "
        + parameter.title().toLowerCase(Locale.ROOT)
        + " rises, "
        + String.join("; ", stretches)
        + (result.replications() == 1 ? " (in one replication)." : ".");
  }

  private int leaderFrom(int from) {
    List<Summary> results = result.points().get(from).results();
    return IntStream.range(0, results.size())
        .boxed()
        .max(
            Comparator.<Integer>comparingInt(policy -> endOfLead(policy, from))
                .thenComparingDouble(policy -> results.get(policy).profit().mean()))
        .orElseThrow();
  }

  private int endOfLead(int policy, int from) {
    List<SweepPoint> points = result.points();
    return IntStream.range(from, points.size())
        .filter(at -> !points.get(at).isAmongBest(policy, result.replications()))
        .findFirst()
        .orElse(points.size());
  }

  public Chart profit() {
    List<LineChart.Series> lines = new ArrayList<>(lines(Figure.PROFIT));
    if (result.points().stream().anyMatch(point -> point.bound() != null)) {
      lines.add(line("Upper bound", PolicyColours.FAINT, SweepPoint::boundValue));
    }
    return chart("Profit", Axis.money("Profit", money()), lines);
  }

  /** The other figures, as far as the scenario has them. */
  public List<Panel> panels() {
    return figures().stream()
        .filter(figure -> !figure.equals(Figure.PROFIT))
        .map(
            figure -> new Panel(figure.title(), chart(figure.title(), axis(figure), lines(figure))))
        .toList();
  }

  private Axis axis(Figure figure) {
    return switch (figure.unit()) {
      case MONEY, PRICE -> Axis.money(figure.title(), money());
      case PERCENT, SHARE -> Axis.percent(figure.title());
      case COUNT -> Axis.count(figure.title());
    };
  }

  /**
   * The best policy comes first, since a chart dashes any later line that would hide an earlier
   * one.
   */
  private List<LineChart.Series> lines(Figure figure) {
    return policies().stream()
        .sorted(
            Comparator.comparingDouble(
                one ->
                    -result.points().stream()
                        .mapToDouble(point -> point.results().get(one.position()).profit().mean())
                        .sum()))
        .map(
            one ->
                line(
                    one.name(),
                    one.colour(),
                    point -> figure.value(point.results().get(one.position()))))
        .toList();
  }

  private LineChart.Series line(
      String name, int colour, Function<SweepPoint, @Nullable Double> figure) {
    return new LineChart.Series(
        name,
        colour,
        result.points().stream().map(point -> at(point.value(), figure.apply(point))).toList());
  }

  LineChart.Point at(double value, @Nullable Double figure) {
    return new LineChart.Point(value * SweepForm.shownPerUnit(parameter), figure);
  }

  Chart chart(String what, Axis up, List<LineChart.Series> lines) {
    Axis across =
        switch (parameter.unit()) {
          case FACTOR -> new Axis(parameter.title(), "", "×", false);
          case MONEY -> Axis.money(parameter.title(), money());
          case SHARE -> Axis.percent(parameter.title());
        };
    return new LineChart(what + " at each value of the sweep", across, up, false, lines);
  }

  public List<FindingsView.Finding> findings() {
    return new FindingsView(this).all();
  }

  public CongestionView congestion() {
    return new CongestionView(this);
  }

  public boolean beatsTheBound() {
    return result.points().stream()
        .flatMap(point -> point.results().stream())
        .anyMatch(one -> one.gapPercent() != null && one.gapPercent() < 0);
  }

  public List<Figure> figures() {
    return Figure.shownFor(
        result.points().stream().flatMap(point -> point.results().stream()).toList());
  }

  private List<PolicyView<Summary>> ranked(SweepPoint point) {
    return PolicyView.ranked(point.results(), money(), result.replications());
  }

  public List<Row> rows() {
    return result.points().stream()
        .map(point -> new Row(written(point.value()), point.run(), ranked(point)))
        .toList();
  }
}
