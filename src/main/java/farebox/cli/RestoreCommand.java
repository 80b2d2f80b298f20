package farebox.cli;

import farebox.server.database.Database;
import farebox.server.database.backup.BackupFile;
import farebox.server.database.backup.Manifest;
import farebox.server.database.backup.Restore;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

@Command(name = "restore", description = "Load a backup into a new folder or an empty database.")
final class RestoreCommand implements Callable<Integer> {

  @CommandLine.Spec CommandSpec command;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  Path file;

  @CommandLine.Mixin DataOption data;

  @Override
  public Integer call() throws SQLException {
    BackupFile backup = BackupFile.check(file);
    try (Database database = Database.open(data.folder)) {
      Restore.into(database.login(), backup);
    }
    Manifest restored = backup.manifest();
    command
        .commandLine()
        .getOut()
        .printf("Restored %d rows, as they were at %s.%n", restored.rows(), restored.madeAt());
    return ExitCode.OK;
  }
}
