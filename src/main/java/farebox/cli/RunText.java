package farebox.cli;

import farebox.engine.run.Figure;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.run.TrainResult;
import farebox.engine.run.Verdict;
import farebox.engine.text.NumberText;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** A run's result for a person: the verdict, the policies from best to worst, and their coaches. */
final class RunText {

  private RunText() {}

  static void print(PrintWriter out, RunResult runResult) {
    List<PolicyResult> ranked = runResult.ranked();
    out.printf(
        "%s: %s, seed %s, in %s.%n",
        TextTable.printable(runResult.scenario()),
        NumberText.count(runResult.replications(), "replication"),
        runResult.seed(),
        runResult.currency());
    out.println(
        TextTable.printable(
            Verdict.of(runResult, result -> "“" + result.label() + "”").sentence()));
    Verdict.context(runResult).forEach(sentence -> out.println(TextTable.printable(sentence)));
    TextTable.print(out, policies(ranked, runResult.replications()));
    TextTable.print(out, coaches(ranked));
  }

  private static Table policies(List<PolicyResult> results, int replications) {
    TableBuilder<PolicyResult> table =
        Table.of("Policies", results).text("Policy", PolicyResult::label);
    for (Figure figure : Figure.shownFor(results)) {
      table.number(figure.title() + (figure.isPercent() ? " %" : ""), figure::value);
      if (figure.equals(Figure.PROFIT)) {
        table.number("±95%", result -> result.profit().interval(replications).margin());
      }
    }
    return table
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
