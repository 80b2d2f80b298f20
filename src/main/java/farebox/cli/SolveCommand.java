package farebox.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Scenario;
import farebox.engine.policy.PlanReport;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.text.NumberText;
import farebox.format.run.PlanTables;
import farebox.format.table.Cell;
import farebox.format.table.Table;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Show one policy's plan: prices, bid prices and coaches.")
final class SolveCommand implements Runnable {

  record Answer(String policy, double seconds, @JsonUnwrapped PlanReport plan) {}

  /** A price that holds from its period up to and including a later one. */
  private record PriceSpan(PlanReport.Price first, int lastPeriod) {}

  @Parameters(paramLabel = "FILE", description = "The scenario.")
  Path file;

  @CommandLine.Option(
      names = "--policy",
      required = true,
      paramLabel = "ID",
      description = "The policy; `check` lists them.")
  String id;

  @Mixin SettingOptions options;
  @Mixin TableOutput output;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    output.check(terminal);
    CompiledScenario scenario = CompiledScenario.of(terminal.scenario(file));
    PolicyChoice choice = new PolicyChoice(id, id, options.settings());
    SolvedPolicy solved =
        terminal.work(
            (workers, progress) ->
                Terminal.reading(
                    file, () -> SolvedPolicy.solve(scenario, choice, workers, progress)));
    Answer answer = new Answer(id, solved.solveSeconds(), solved.report());
    output.answer(
        terminal,
        answer,
        () -> PlanTables.of(answer.plan()),
        out -> print(out, scenario.source(), answer));
  }

  private static void print(PrintWriter out, Scenario scenario, Answer answer) {
    PlanReport plan = answer.plan();
    out.printf(
        "%s: %s plans for %s %s, solved in %s s.%n",
        TextTable.printable(scenario.name()),
        answer.policy(),
        TextTable.number(plan.objective()),
        scenario.currency(),
        NumberText.fixed(answer.seconds(), 2));
    plan.notes().forEach(note -> out.println(TextTable.printable(note)));
    plan.warnings().forEach(warning -> out.println("Warning: " + TextTable.printable(warning)));
    TextTable.print(out, prices(plan));
    PlanTables.controls(plan).forEach(table -> TextTable.print(out, table));
  }

  private static Table prices(PlanReport plan) {
    Map<String, List<PriceSpan>> byProduct = new LinkedHashMap<>();
    for (PlanReport.Price offer : plan.prices()) {
      List<PriceSpan> spans =
          byProduct.computeIfAbsent(offer.product(), product -> new ArrayList<>());
      int last = spans.size() - 1;
      boolean continues =
          last >= 0 && Objects.equals(spans.get(last).first().price(), offer.price());
      spans.add(new PriceSpan(continues ? spans.remove(last).first() : offer, offer.period()));
    }
    return Table.of("Prices", byProduct.values().stream().flatMap(List::stream).toList())
        .text("Product", span -> span.first().product())
        .number("From period", span -> span.first().period())
        .number("To period", PriceSpan::lastPeriod)
        .column(
            "Price",
            span ->
                span.first().price() == null ? Cell.of("closed") : Cell.of(span.first().price()))
        .build();
  }
}
