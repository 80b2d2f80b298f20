package farebox.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.InvalidInputException;
import farebox.server.account.AdminRecovery;
import farebox.server.database.Database;
import farebox.server.database.Schema;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "admin",
    description = {
      "Make an admin account, or give an account that role and a new password.",
      "The password is asked for, or read from standard input."
    })
final class AdminCommand implements Callable<Integer> {

  @CommandLine.Spec CommandSpec command;

  @CommandLine.Parameters(paramLabel = "NAME", description = "The name to sign in with.")
  String name;

  @CommandLine.Mixin DataOption data;

  @Override
  public Integer call() throws IOException, SQLException {
    var admin = new AdminRecovery(name, password());
    try (Database database = Database.join(data.folder)) {
      new Schema(database.login()).upgradeTo(Schema.latestVersion());
      admin.saveIn(database.login());
    }
    command.commandLine().getOut().println(name.strip() + " is an admin, and can sign in now.");
    return ExitCode.OK;
  }

  /** Never an argument, which other users of the machine could read. */
  private static String password() throws IOException {
    Optional<Console> terminal =
        Optional.ofNullable(System.console()).filter(AdminCommand::isTerminal);
    if (terminal.isPresent()) {
      return askTwice(terminal.get());
    }
    String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
    return Objects.requireNonNullElse(line, "");
  }

  private static String askTwice(Console terminal) {
    char[] typed = terminal.readPassword("Password: ");
    if (typed == null || !Arrays.equals(typed, terminal.readPassword("Once more: "))) {
      throw new InvalidInputException("Password", "The two differ.", "Try again.");
    }
    return new String(typed);
  }

  /** From Java 22 on a pipe may have a console too, and a new method tells the two apart. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
