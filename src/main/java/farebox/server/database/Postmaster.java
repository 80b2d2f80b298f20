package farebox.server.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The main process of a PostgreSQL server that runs on a data folder. */
record Postmaster(ProcessHandle process, int port) {
  private static final int PORT_LINE = 3;

  /** The one that the folder names, if that process is alive and is the folder's own program. */
  static Optional<Postmaster> runningIn(DataFolder folder) throws IOException {
    if (Files.notExists(folder.pidFile())) {
      return Optional.empty();
    }
    List<String> lines = Files.readAllLines(folder.pidFile());
    if (lines.size() <= PORT_LINE || !lines.get(0).matches("\\d{1,10}")) {
      return Optional.empty();
    }
    return ProcessHandle.of(Long.parseLong(lines.get(0)))
        .filter(process -> serves(process, folder))
        .map(process -> new Postmaster(process, Integer.parseInt(lines.get(PORT_LINE).strip())));
  }

  private static boolean serves(ProcessHandle process, DataFolder folder) {
    return process
        .info()
        .command()
        .map(Path::of)
        .filter(program -> program.startsWith(folder.binaries()))
        .isPresent();
  }
}
