package farebox.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.InvalidInputException;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.run.ResultsJson;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options of a command whose answer can also be had as tables. */
final class TableOutput {

  @CommandLine.Option(names = "--csv", description = "Print all its tables as one CSV file.")
  boolean csv;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "F",
      description =
          "Also save it: as .xlsx, .csv, .json, or one CSV a table in a .zip or a folder.")
  @Nullable Path file;

  /** Refuses options that contradict each other, before any long work. */
  void check(Terminal terminal) {
    if (csv && terminal.json) {
      throw new InvalidInputException(
          "--csv", "It cannot be printed together with --json.", "Save one of them with --out.");
    }
  }

  /** Prints before it saves, so that a file that cannot be written does not lose the answer. */
  void answer(
      Terminal terminal, Record answer, Supplier<List<Table>> tables, Consumer<PrintWriter> text) {
    terminal.answer(
        answer, csv ? out -> out.print(new String(Csv.writeAsOne(tables.get()), UTF_8)) : text);
    if (file != null && ScenarioFiles.namesJson(file)) {
      FileBytes.write(file, ResultsJson.write(answer));
    } else if (file != null) {
      TableFiles.write(file, tables.get());
    }
  }
}
