package farebox.format.run;

import farebox.engine.run.Figure;
import farebox.engine.run.PolicyFigures;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.simulation.Estimate;
import farebox.format.table.Cell;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** All of a run's result as tables, for CSV and Excel. Scripts depend on the headings. */
public final class ResultTables {

  private ResultTables() {}

  /** The policies first, then the run's own figures, then each detail that some policy has. */
  public static List<Table> of(RunResult runResult) {
    List<List<Table>> details =
        runResult.results().stream()
            .map(result -> details(result, runResult.daysBefore()))
            .toList();
    List<Table> tables =
        new ArrayList<>(
            List.of(
                withFigures(Table.of("Policies", runResult.results()), result -> result, false)
                    .build(),
                run(runResult)));
    for (int part = 0; part < details.get(0).size(); part++) {
      tables.add(joined(runResult.results(), details, part));
    }
    return tables.stream().filter(Table::hasData).toList();
  }

  /** Adds a policy's label, id and figures to a table whose rows each have a result. */
  public static <T> TableBuilder<T> withFigures(
      TableBuilder<T> table, Function<T, PolicyFigures> result, boolean summaryOnly) {
    table
        .text("Policy", row -> result.apply(row).summary().label())
        .text("Policy id", row -> result.apply(row).summary().policy());
    for (Figure figure : Figure.ALL) {
      if (figure.inSummary() || !summaryOnly) {
        table.number(figure.heading(), row -> figure.reader().apply(result.apply(row)));
      }
    }
    return table;
  }

  private static List<Table> details(PolicyResult result, List<Double> daysBefore) {
    return Stream.concat(
            DetailTables.of(result, daysBefore).stream(), PlanTables.parts(result.plan()).stream())
        .toList();
  }

  /** The same table of every policy, one below the other, each row led by its policy's label. */
  private static Table joined(List<PolicyResult> results, List<List<Table>> details, int part) {
    Table first = details.get(0).get(part);
    List<List<Cell>> rows = new ArrayList<>(List.of(ledBy("Policy", first.rows().get(0))));
    for (int policy = 0; policy < results.size(); policy++) {
      String label = results.get(policy).label();
      details.get(policy).get(part).rows().stream()
          .skip(1)
          .forEach(row -> rows.add(ledBy(label, row)));
    }
    return new Table(first.name(), rows, true);
  }

  private static List<Cell> ledBy(String text, List<Cell> row) {
    return Stream.concat(Stream.of(Cell.of(text)), row.stream()).toList();
  }

  private static Table run(RunResult runResult) {
    Optional<RunResult.UpperBound> bound = Optional.ofNullable(runResult.bound());
    Optional<Estimate> baseline = Optional.ofNullable(runResult.baseline());
    return Table.of("Run", List.of(runResult))
        .text("Scenario", RunResult::scenario)
        .text("Currency", RunResult::currency)
        .number("Replications", RunResult::replications)
        // As text, since a spreadsheet keeps only 15 digits of a number.
        .text("Seed", run -> Long.toString(run.seed()))
        .text("Best policy", RunResult::best)
        .text("Bound", run -> bound.map(RunResult.UpperBound::id).orElse(null))
        .number("Bound value", run -> bound.map(RunResult.UpperBound::value).orElse(null))
        .number("Baseline profit", run -> baseline.map(Estimate::mean).orElse(null))
        .number(
            "Baseline standard error", run -> baseline.map(Estimate::standardError).orElse(null))
        .text("Warnings", run -> String.join(" ", run.warnings()))
        .build();
  }
}
