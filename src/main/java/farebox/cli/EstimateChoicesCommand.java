package farebox.cli;

import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.ChoiceEstimator;
import farebox.engine.text.NumberText;
import farebox.format.forecast.ChoicesTable;
import farebox.format.table.NamedColumns;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "choices", description = "Fit a multinomial logit to observed choices.")
final class EstimateChoicesCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A row for each alternative on offer: observation, alternative, chosen, and its attributes.")
  Path file;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "Which column holds what, such as Chosen=picked. May be repeated.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Mixin TableOutput output;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    output.check(terminal);
    var input = new TableInput(Terminal.reading(file, () -> TableFiles.read(file)));
    ChoiceEstimate estimate =
        Terminal.reading(
            file,
            () -> ChoiceEstimator.estimate(ChoicesTable.read(input, new NamedColumns(columns))));
    terminal.warn(input.warnings());
    output.answer(
        terminal,
        estimate,
        () -> List.of(ChoicesTable.of(estimate)),
        out -> {
          out.printf(
              Locale.ROOT,
              "%s. Log-likelihood %.3f, against %.3f for choosing at random.%n",
              NumberText.count(estimate.observations(), "observation"),
              estimate.logLikelihood(),
              estimate.nullLogLikelihood());
          int width =
              estimate.coefficients().keySet().stream()
                  .mapToInt(String::length)
                  .reduce("Attribute".length(), Math::max);
          String name = "%-" + width + "s";
          out.printf("%n" + name + "  %12s  %14s%n", "Attribute", "Value", "Standard error");
          // Coefficients differ by orders of magnitude, so each keeps its own significant digits.
          estimate
              .coefficients()
              .forEach(
                  (attribute, each) ->
                      out.printf(
                          Locale.ROOT,
                          name + "  %12.5g  %14.3g%n",
                          TextTable.printable(attribute),
                          each.value(),
                          each.standardError()));
        });
  }
}
