package farebox.cli;

import picocli.CommandLine.Command;

@Command(
    name = "import",
    description = "Make a scenario of other files.",
    subcommands = {
      ConvertCommand.Import.class,
      ImportBenchmarkCommand.class,
      ImportTimetableCommand.class
    })
final class ImportCommand {}
