package farebox.server.run.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import farebox.engine.model.InvalidInputException;
import farebox.engine.simulation.Estimate;
import farebox.engine.text.Money;
import farebox.server.run.Run;
import farebox.server.run.RunInput;
import farebox.server.run.Runs;
import farebox.server.run.view.Entry;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Compare page: finished runs side by side, and what differed in their inputs. */
public record CompareView(List<Side> sides) {
  private static final int MAX_RUNS = 12;

  /** One run, its policies the best first. */
  public record Side(Run run, List<Entry> entries) {
    public Money money() {
      return Money.in(run.revision().currency());
    }

    Estimate bestProfit() {
      return entries.get(0).result().profit();
    }

    String title() {
      return "run " + run.id() + " (" + run.name() + ")";
    }
  }

  /** One input of every run. */
  public record InputRow(String name, List<String> values) {
    public boolean differs() {
      return values.stream().distinct().count() > 1;
    }
  }

  static CompareView of(List<Long> ids, Runs runs) {
    if (ids.size() > MAX_RUNS) {
      throw new InvalidInputException(
          "run", ids.size() + " runs do not fit side by side.", "Choose up to " + MAX_RUNS + ".");
    }
    return new CompareView(
        ids.stream()
            .distinct()
            .sorted()
            .map(runs::find)
            .map(run -> new Side(run, Entry.ranked(runs.headlines(run).results())))
            .toList());
  }

  public String verdict() {
    if (byCurrency().size() > 1) {
      return "These runs are in different currencies, so their profits are charted apart.";
    }
    List<Side> ranked =
        sides.stream()
            .sorted(Comparator.comparingDouble(side -> -side.bestProfit().mean()))
            .toList();
    Side first = ranked.get(0);
    Side second = ranked.get(1);
    Estimate lead = standing(second, second.entries().get(0)).differenceToBest();
    if (lead.withinNoise()) {
      return "The best policies of %s and %s earn the same, within the noise."
          .formatted(first.title(), second.title());
    }
    return "The best policy of %s earns %s (±%s) more than that of %s."
        .formatted(
            first.title(),
            first.money().brief(-lead.mean()),
            first.money().brief(lead.margin()),
            second.title());
  }

  /** How a policy stands against the best of all runs in its currency. */
  public Standing standing(Side side, Entry entry) {
    return Standing.of(
        side,
        entry,
        sides.stream()
            .filter(other -> other.money().equals(side.money()))
            .max(Comparator.comparingDouble(other -> other.bestProfit().mean()))
            .orElseThrow());
  }

  List<Standing> standings() {
    return sides.stream()
        .flatMap(side -> side.entries().stream().map(entry -> standing(side, entry)))
        .toList();
  }

  public boolean hasCoaches() {
    return sides.stream().anyMatch(side -> side.entries().get(0).result().coaches() != null);
  }

  /** The runs as the query of an address. */
  public String inUrl() {
    return sides.stream().map(side -> "run=" + side.run().id()).collect(Collectors.joining("&"));
  }

  public List<Chart> charts() {
    return byCurrency().stream().map(CompareView::chart).toList();
  }

  public List<InputRow> inputs() {
    List<List<RunInput>> all = sides.stream().map(side -> RunInput.of(side.run())).toList();
    return IntStream.range(0, all.get(0).size())
        .mapToObj(
            row ->
                new InputRow(
                    all.get(0).get(row).name(),
                    all.stream().map(inputs -> inputs.get(row).value()).toList()))
        .toList();
  }

  private List<List<Side>> byCurrency() {
    return List.copyOf(
        sides.stream().collect(groupingBy(Side::money, LinkedHashMap::new, toList())).values());
  }

  private static Chart chart(List<Side> sides) {
    Money money = sides.get(0).money();
    List<IntervalChart.Row> rows =
        sides.stream().flatMap(side -> side.entries().stream().map(one -> row(side, one))).toList();
    return new IntervalChart(
        "The profit of each policy in each run", Axis.money("Profit", money), rows, null);
  }

  private static IntervalChart.Row row(Side side, Entry entry) {
    Estimate profit = entry.result().profit();
    return new IntervalChart.Row(
        "Run " + side.run().id() + ": " + entry.name(),
        entry.colour(),
        profit.mean(),
        profit.margin(),
        side.money().brief(profit.mean()));
  }
}
