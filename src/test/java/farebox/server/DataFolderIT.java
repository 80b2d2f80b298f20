package farebox.server;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, since the library unpacks PostgreSQL's programs only once in each. */
class DataFolderIT {

  @TempDir Path folder;

  @Test
  void mayHaveANameThatAShellWouldGarble() throws IOException {
    Path data = folder.resolve("fares $HOME `x` \"2\" it's a\\\\b");

    run(data, "restore", Release.FOLDER.resolve("backup.zip").toString());

    assertThat(data.resolve("postgres/PG_VERSION")).exists();
    assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
  }

  @Test
  void isClosedAndItsProgramsReplacedIfTheReleaseLeftItOpen() throws IOException {
    Path data = folder.resolve("data");
    Path binaries = data.resolve("binaries");
    run(data, "restore", Release.FOLDER.resolve("backup.zip").toString());
    assertClosed(data, binaries);
    Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.setPosixFilePermissions(binaries, PosixFilePermissions.fromString("rwxrwxrwx"));
    try (Stream<Path> files = Files.walk(binaries)) {
      Path program = files.filter(file -> file.endsWith("pg_ctl")).findFirst().orElseThrow();
      Files.writeString(program, "#!/bin/sh\nexit 1\n");
    }

    run(data, "backup", folder.resolve("backup.zip").toString());

    assertClosed(data, binaries);
  }

  private static void assertClosed(Path... folders) throws IOException {
    for (Path each : folders) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
          .as("%s", each)
          .isEqualTo("rwx------");
    }
  }

  private void run(Path data, String command, String file) throws IOException {
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString());
    try (var farebox = new FareboxProcess(folder, environment, command, file, "--data=" + data)) {
      assertThat(farebox.awaitExit()).as(farebox.output()).isZero();
    }
  }
}
