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
    Path binaries =
        Files.exists(folder.binaries()) ? folder.binaries().toRealPath() : folder.binaries();
    return ProcessHandle.of(Long.parseLong(lines.get(0)))
        .filter(process -> runsFrom(binaries, process))
        .map(process -> new Postmaster(process, Integer.parseInt(lines.get(PORT_LINE).strip())));
  }

  private static boolean runsFrom(Path binaries, ProcessHandle process) {
    return process
        .info()
        .command()
        .map(Path::of)
        .filter(program -> program.startsWith(binaries))
        .isPresent();
  }
}
