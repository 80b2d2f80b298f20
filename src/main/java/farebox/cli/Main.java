package farebox.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.InvalidInputException;
import farebox.engine.numeric.SolveFailedException;
import farebox.server.database.StartupException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It exits with 0 when done, 2 when the input is at fault, and 1 otherwise. */
@Command(
    name = "farebox",
    description =
        "Decides what to charge and how many coaches to run. With no command, it serves the web application.",
    subcommands = {
      ServeCommand.class,
      WorkerCommand.class,
      CheckCommand.class,
      BoundsCommand.class,
      SolveCommand.class,
      CompareCommand.class,
      ImportCommand.class,
      ForecastCommand.class,
      PriceCommand.class,
      StepsCommand.class,
      EstimateCommand.class,
      HistoryCommand.class,
      ConvertCommand.Export.class,
      AdminCommand.class,
      BackupCommand.class,
      RestoreCommand.class
    },
    usageHelpAutoWidth = true)
public final class Main {

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  public static void main(String... arguments) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(out, err, arguments));
  }

  /** Runs a command in this process, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commands =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((wrong, all) -> misused(wrong, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err));
    try {
      return commands.execute(servesByDefault(arguments));
    } catch (OutOfMemoryError tooLarge) {
      err.println("farebox: Out of memory. Allow more, as in FAREBOX_JAVA_OPTS=-Xmx8g.");
      return ExitCode.SOFTWARE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static String[] servesByDefault(String[] arguments) {
    boolean serves =
        arguments.length == 0 || arguments[0].matches("--(host|port|data|threads)(=.*)?");
    return serves
        ? Stream.concat(Stream.of("serve"), Arrays.stream(arguments)).toArray(String[]::new)
        : arguments;
  }

  private static int misused(ParameterException wrong, PrintWriter err) {
    err.println("farebox: " + wrong.getMessage());
    UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return ExitCode.USAGE;
  }

  private static int failed(Exception failure, PrintWriter err) {
    if (failure instanceof InvalidInputException invalid) {
      invalid.faults().forEach(fault -> err.println(TextTable.printable(fault.toString())));
      return ExitCode.USAGE;
    }
    if (failure instanceof SolveFailedException || failure instanceof StartupException) {
      err.println("farebox: " + failure.getMessage());
    } else if (failure instanceof SQLException) {
      err.println("farebox: " + StartupException.from(failure).getMessage());
    } else {
      err.println("farebox: This is a fault in Farebox. Please report it, with what follows.");
      failure.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }
}
