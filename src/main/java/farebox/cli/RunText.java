package farebox.cli;

import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.run.TrainResult;
import farebox.engine.simulation.Estimate;
import farebox.engine.text.NumberText;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A comparison for a person: the verdict, the policies from best to worst, and their coaches. */
final class RunText {

  private RunText() {}

  static void print(PrintWriter out, RunResult comparison) {
    List<PolicyResult> ranked =
        comparison.results().stream()
            .sorted(Comparator.comparingDouble(result -> -result.profit().mean()))
            .toList();
    out.printf(
        "%s: %s, seed %s, in %s.%n",
        TextTable.printable(comparison.scenario()),
        NumberText.count(comparison.replications(), "replication"),
        comparison.seed(),
        comparison.currency());
    if (ranked.size() > 1 && comparison.replications() > 1) {
      out.println(TextTable.printable(verdict(ranked.get(0), ranked.get(1))));
    }
    RunResult.UpperBound bound = comparison.bound();
    if (bound != null) {
      out.println(
          "No policy can expect more than "
              + TextTable.number(bound.value())
              + " ("
              + bound.id()
              + ").");
    }
    TextTable.print(out, policies(ranked));
    TextTable.print(out, coaches(ranked));
  }

  private static String verdict(PolicyResult best, PolicyResult second) {
    Estimate behind = second.differenceToBest();
    return "%s earns %s more than %s, ±%s%s."
        .formatted(
            best.label(),
            TextTable.number(-behind.mean()),
            second.label(),
            TextTable.number(behind.margin()),
            behind.withinNoise() ? ", which is within the noise" : "");
  }

  private static Table policies(List<PolicyResult> results) {
    return Table.of("Policies", results)
        .text("Policy", PolicyResult::label)
        .number("Profit", result -> result.profit().mean())
        .number("±95%", result -> result.profit().margin())
        .number("Revenue", result -> result.revenue().mean())
        .number("Gap %", PolicyResult::gapPercent)
        .number("Won %", PolicyResult::opportunityPercent)
        .number("Load %", result -> 100 * result.loadFactor())
        .number("Congestion", PolicyResult::congestion)
        .number("Seconds", result -> result.solveSeconds() + result.simulateSeconds())
        .build();
  }

  /** The mean coaches, with a row for each train and a column for each policy. */
  private static Table coaches(List<PolicyResult> results) {
    List<TrainResult> trains = results.get(0).coaches();
    TableBuilder<Integer> table =
        Table.of("Coaches", IntStream.range(0, trains.size()).boxed().toList())
            .text("Reserved + unreserved", train -> trains.get(train).service());
    results.forEach(
        result -> table.text(result.label(), train -> formation(result.coaches().get(train))));
    return table.build();
  }

  private static String formation(TrainResult train) {
    return "%4s + %4s"
        .formatted(NumberText.tenths(train.reserved()), NumberText.tenths(train.unreserved()));
  }
}
