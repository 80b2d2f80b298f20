package farebox.cli;

import farebox.server.database.Database;
import farebox.server.database.backup.Backup;
import farebox.server.database.backup.Manifest;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

@Command(name = "backup", description = "Copy the whole database to a file. The server may be up.")
final class BackupCommand implements Callable<Integer> {

  @CommandLine.Spec CommandSpec command;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A new file, such as farebox.zip.")
  Path file;

  @CommandLine.Mixin DataOption data;

  @Override
  public Integer call() throws SQLException {
    try (Database database = Database.joinExisting(data.folder)) {
      Manifest saved = Backup.write(database.login(), file);
      command
          .commandLine()
          .getOut()
          .printf("Saved %d rows of %d tables in %s.%n", saved.rows(), saved.tables().size(), file);
    }
    return ExitCode.OK;
  }
}
