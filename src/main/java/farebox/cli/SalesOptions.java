package farebox.cli;

import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.validation.Wording;
import farebox.format.file.InputFile;
import farebox.format.sales.AsOf;
import farebox.format.sales.SalesExport;
import farebox.format.sales.SalesFiles;
import farebox.format.table.NamedColumns;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that reads an operator's sales. */
final class SalesOptions {

  @Option(
      names = "--sales",
      required = true,
      paramLabel = "FILE",
      description = "The sales export: CSV, gzipped or not, or a workbook. May be repeated.")
  List<Path> sales = new ArrayList<>();

  @Option(names = "--offers", paramLabel = "FILE", description = "The prices that were on sale.")
  List<Path> offers = new ArrayList<>();

  @Option(names = "--events", paramLabel = "FILE", description = "The dates of events.")
  List<Path> events = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "Which column holds what, such as 'Travel date=DEP_DT'. May be repeated.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--as-of",
      paramLabel = "TIME",
      description = "Read nothing later than this, such as 2026-04-03T06:00. Default: now.")
  @Nullable String asOf;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description =
          "The zone of times without an offset, such as Europe/Paris. Default: this machine's.")
  @Nullable String timeZone;

  /** Without a network, the items are those that the files name. */
  SalesExport read(@Nullable Network network) {
    Clock clock = Clock.system(zone());
    return new SalesFiles(
            files(sales), files(offers), files(events), new NamedColumns(columns), zone())
        .read(network, asOf == null ? AsOf.now(clock) : AsOf.parse(asOf, clock));
  }

  ZoneId zone() {
    if (timeZone == null) {
      return ZoneId.systemDefault();
    }
    try {
      return ZoneId.of(timeZone);
    } catch (DateTimeException unknown) {
      throw new InvalidInputException(
          "--time-zone",
          "There is no zone " + Wording.quoted(timeZone) + ".",
          "Give one such as Europe/Paris or UTC.");
    }
  }

  private static List<InputFile> files(List<Path> paths) {
    return paths.stream().map(InputFile::of).toList();
  }
}
