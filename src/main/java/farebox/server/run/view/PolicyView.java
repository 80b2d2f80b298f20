package farebox.server.run.view;

import farebox.engine.run.Figure;
import farebox.engine.run.PolicyFigures;
import farebox.engine.simulation.Interval;
import farebox.engine.text.Money;
import farebox.server.web.IntervalChart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A policy's result as pages show it.
 *
 * @param position its place in the run's request, by which an address names it
 */
public record PolicyView<R extends PolicyFigures>(
    R result, int position, int colour, Money money, int replications) {
  /** A run's policies, in the order of its request. */
  public static <R extends PolicyFigures> List<PolicyView<R>> of(
      List<R> results, Money money, int replications) {
    List<PolicyView<R>> all = new ArrayList<>();
    var colours = new PolicyColours();
    for (R result : results) {
      all.add(
          new PolicyView<>(
              result, all.size(), colours.take(result.summary().policy()), money, replications));
    }
    return all;
  }

  /** The same, the one that earns most first. */
  public static <R extends PolicyFigures> List<PolicyView<R>> ranked(
      List<R> results, Money money, int replications) {
    return of(results, money, replications).stream()
        .sorted(Comparator.comparingDouble(one -> -one.profit().mean()))
        .toList();
  }

  public String name() {
    return result.summary().name();
  }

  /** The name as it stands in a sentence. */
  public String quoted() {
    return "“" + name() + "”";
  }

  public Interval profit() {
    return result.summary().profit().interval(replications);
  }

  public String text(Figure figure) {
    return figure.text(result, money);
  }

  /** Such as ±€12.50; empty where there is no interval. */
  public String margin(Interval interval) {
    return interval.margin() == null ? "" : "±" + money.total(interval.margin());
  }

  public IntervalChart.Row profitRow(String title) {
    return new IntervalChart.Row(title, colour, profit(), money.brief(profit().mean()));
  }
}
