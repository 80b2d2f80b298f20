package farebox.cli;

import picocli.CommandLine.Command;

@Command(
    name = "estimate",
    description = "Estimate demand from an operator's own data.",
    subcommands = {EstimateChoicesCommand.class, EstimateHistoryCommand.class})
final class EstimateCommand {}
