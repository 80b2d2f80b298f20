package farebox.server.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The folder of the embedded database. */
record DataFolder(Path root) {
  private static final int PASSWORD_BYTES = 24;
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Where this platform keeps an application's data. */
  static Path ofUser() {
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    if (System.getProperty("os.name").startsWith("Mac")) {
      return home.resolve("Library/Application Support/farebox");
    }
    String variable =
        System.getProperty("os.name").startsWith("Windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME";
    String named = System.getenv().getOrDefault(variable, "");
    return (named.isEmpty() ? home.resolve(".local/share") : Path.of(named)).resolve("farebox");
  }

  /** The folder at this path, made if need be. */
  static DataFolder at(Path path) throws IOException {
    return new DataFolder(Files.createDirectories(path).toRealPath());
  }

  /** Keeps other processes out. The system frees the lock when this one dies, however it does. */
  FileChannel hold() throws IOException {
    var lock =
        FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquired(lock)) {
      lock.close();
      throw new StartupException(
          "Another Farebox is using %s. Stop it, or choose another folder with --data."
              .formatted(root));
    }
    return lock;
  }

  private static boolean acquired(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  Path cluster() {
    return root.resolve("postgres");
  }

  /** Where a running PostgreSQL notes its process and its port. */
  Path pidFile() {
    return cluster().resolve("postmaster.pid");
  }

  Path binaries() {
    return root.resolve("binaries");
  }

  Path log() {
    return root.resolve("postgres.log");
  }

  /** Exists only while the cluster is being created, and so holds nobody's data yet. */
  Path unfinishedMark() {
    return root.resolve("creating");
  }

  String password() throws IOException {
    return Files.readString(passwordFile()).strip();
  }

  /** The file that holds the database's password, generated on first use. */
  Path passwordFile() throws IOException {
    Path file = root.resolve("password");
    if (Files.notExists(file)) {
      byte[] secret = new byte[PASSWORD_BYTES];
      RANDOM.nextBytes(secret);
      // A temporary file is readable by its owner alone from the start.
      Path draft = Files.createTempFile(root, "password", null);
      Files.writeString(draft, HexFormat.of().formatHex(secret), StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    return file;
  }
}
