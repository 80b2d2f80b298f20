package farebox.server.sweep;

import farebox.engine.run.Headline;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.SweepPoint;
import farebox.engine.sweep.SweepResult;
import farebox.engine.sweep.Variation;
import farebox.engine.text.Money;
import farebox.server.run.RunInput;
import farebox.server.run.view.Entry;
import farebox.server.run.view.PolicyColours;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sweep's page: which policy earns most where, and each figure as a line a policy. */
public record SweepView(Parameter parameter, SweepResult result, double congestionLimit) {

  /** A chart under its heading. */
  public record Panel(String title, Chart chart) {}

  /** A row of the table of figures. */
  public record Row(String value, long run, List<Entry> entries) {}

  public Money money() {
    return Money.in(result.currency());
  }

  public String written(double value) {
    return RunInput.valueOf(new Variation(parameter, value), money());
  }

  /** The policies as the first point has them, for their names and colours. */
  List<Entry> policies() {
    return Entry.of(result.points().get(0).results());
  }

  Entry policy(String label) {
    return policies().stream()
        .filter(one -> one.result().label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  /** Names as few leaders as the noise allows: each holds the lead until it is clearly beaten. */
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
        + ".";
  }

  private int leaderFrom(int from) {
    List<Headline> results = result.points().get(from).results();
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
        .filter(at -> !points.get(at).isAmongBest(policy))
        .findFirst()
        .orElse(points.size());
  }

  public Chart profit() {
    List<LineChart.Series> lines = new ArrayList<>(lines(one -> one.profit().mean()));
    if (result.points().stream().anyMatch(point -> point.bound() != null)) {
      lines.add(
          0,
          line(
              "Upper bound",
              PolicyColours.FAINT,
              point -> point.bound() == null ? null : point.bound().value()));
    }
    return chart("Profit", Axis.money("Profit", money()), lines);
  }

  /** The other figures, as far as the scenario has them. */
  public List<Panel> panels() {
    return Stream.of(
            panel(Axis.percent("Gap to the bound"), Headline::gapPercent),
            panel(Axis.money("Revenue", money()), one -> one.revenue().mean()),
            panel(
                Axis.percent("Congestion"),
                one -> one.congestion() == null ? null : 100 * one.congestion()),
            panel(Axis.count("Coaches run"), Headline::coaches),
            panel(Axis.percent("Load factor"), one -> 100 * one.loadFactor()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Panel> panel(Axis axis, Function<Headline, @Nullable Double> figure) {
    List<LineChart.Series> lines = lines(figure);
    return lines.stream()
            .flatMap(line -> line.points().stream())
            .anyMatch(point -> point.value() != null)
        ? Optional.of(new Panel(axis.title(), chart(axis.title(), axis, lines)))
        : Optional.empty();
  }

  private List<LineChart.Series> lines(Function<Headline, @Nullable Double> figure) {
    return policies().stream()
        .map(
            one ->
                line(
                    one.name(),
                    one.colour(),
                    point -> figure.apply(point.results().get(one.position()))))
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

  public boolean hasCoaches() {
    return result.points().stream().anyMatch(point -> point.results().get(0).coaches() != null);
  }

  public List<Row> rows() {
    return result.points().stream()
        .map(point -> new Row(written(point.value()), point.run(), Entry.ranked(point.results())))
        .toList();
  }
}
