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

/** The folder of the embedded database, held by one process at a time. */
final class DataFolder implements AutoCloseable {
  private static final int PASSWORD_BYTES = 24;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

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

  /** Takes the folder. The system frees the lock when the process dies, however it does. */
  static DataFolder hold(Path path) throws IOException {
    Path root = Files.createDirectories(path).toRealPath();
    var lock =
        FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquired(lock)) {
      lock.close();
      throw new StartupException(
          "Another Farebox is using %s. Stop it, or choose another folder with --data."
              .formatted(root));
    }
    return new DataFolder(root, lock);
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

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
