package farebox.server.run.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import farebox.engine.model.InvalidInputException;
import farebox.engine.run.Figure;
import farebox.engine.run.PolicyResult.Summary;
import farebox.engine.run.Verdict;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Interval;
import farebox.engine.text.Money;
import farebox.server.run.Run;
import farebox.server.run.RunInput;
import farebox.server.run.Runs;
import farebox.server.run.view.PolicyView;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.IntervalChart;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Compare page: finished runs side by side, and what differed in their inputs. */
public record CompareView(List<ComparedRun> sides) {
  private static final int MAX_RUNS = 12;
  private static final Comparator<ComparedRun> BEST_FIRST =
      Comparator.comparingDouble(side -> -side.best().profit().mean());

  /** One run, its policies the best first. */
  public record ComparedRun(Run run, List<PolicyView<Summary>> policies) {
    static ComparedRun of(Run run, List<Summary> results) {
      return new ComparedRun(
          run,
          PolicyView.ranked(
              results, Money.in(run.revision().currency()), run.request().replications()));
    }

    PolicyView<Summary> best() {
      return policies.get(0);
    }

    Money money() {
      return best().money();
    }
  }

  /**
   * One policy of one run, against the best of all runs. Its field names are a JSON contract.
   *
   * @param differenceToBest its profit less the highest in its currency
   * @param withinNoise whether that difference's 95 % interval holds zero
   */
  public record ComparedPolicy(
      long run,
      String runName,
      String currency,
      Summary result,
      boolean best,
      Estimate differenceToBest,
      boolean withinNoise) {}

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
            .map(run -> ComparedRun.of(run, runs.summary(run).results()))
            .toList());
  }

  public String verdict() {
    if (byCurrency().size() > 1) {
      return "These runs are in different currencies, so their profits are charted apart.";
    }
    List<Verdict.Candidate> ranked =
        sides.stream().sorted(BEST_FIRST).map(this::candidate).toList();
    return new Verdict(ranked, "run", sides.get(0).money()).sentence();
  }

  private Verdict.Candidate candidate(ComparedRun side) {
    String name = "the best policy of run " + side.run().id() + " (" + side.run().name() + ")";
    return new Verdict.Candidate(name, side.best().profit(), differenceToBest(side, side.best()));
  }

  public ComparedPolicy standing(ComparedRun side, PolicyView<Summary> policy) {
    Run run = side.run();
    boolean best = side.equals(leader(side)) && policy.equals(side.best());
    return new ComparedPolicy(
        run.id(),
        run.name(),
        run.revision().currency(),
        policy.result(),
        best,
        difference(side, policy),
        differenceToBest(side, policy).withinNoise());
  }

  public Interval differenceToBest(ComparedRun side, PolicyView<Summary> policy) {
    PolicyView<Summary> best = leader(side).best();
    return side.equals(leader(side))
        ? difference(side, policy).interval(policy.replications())
        : Interval.ofDifference(
            policy.result().profit(),
            policy.replications(),
            best.result().profit(),
            best.replications());
  }

  /** Paired within a run. Two runs may meet different customers, so they count as independent. */
  private Estimate difference(ComparedRun side, PolicyView<Summary> policy) {
    Summary best = leader(side).best().result();

    return side.equals(leader(side))
        ? policy.result().differenceTo(best).profit()
        : policy.result().profit().minusIndependent(best.profit());
  }

  /** The run that earns most among those in the same currency. */
  private ComparedRun leader(ComparedRun side) {
    return sides.stream()
        .filter(other -> other.money().equals(side.money()))
        .min(BEST_FIRST)
        .orElseThrow();
  }

  List<ComparedPolicy> standings() {
    return sides.stream()
        .flatMap(side -> side.policies().stream().map(policy -> standing(side, policy)))
        .toList();
  }

  public List<Figure> figures() {
    return Figure.shownFor(sides.stream().map(side -> side.best().result()).toList());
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

  private List<List<ComparedRun>> byCurrency() {
    return List.copyOf(
        sides.stream()
            .collect(groupingBy(ComparedRun::money, LinkedHashMap::new, toList()))
            .values());
  }

  private static Chart chart(List<ComparedRun> sides) {
    Money money = sides.get(0).money();
    List<IntervalChart.Row> rows =
        sides.stream()
            .flatMap(side -> side.policies().stream().map(one -> row(side, one)))
            .toList();
    return new IntervalChart(
        "The profit of each policy in each run", Axis.money("Profit", money), rows, null);
  }

  private static IntervalChart.Row row(ComparedRun side, PolicyView<Summary> policy) {
    return policy.profitRow("Run " + side.run().id() + ": " + policy.name());
  }
}
