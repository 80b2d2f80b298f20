package farebox.server.database;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** The folder of the embedded database. */
record DataFolder(Path root) {
  private static final Pattern SPECIAL_IN_QUOTES = Pattern.compile("[$`\"\\\\\\n\\r]");
  private static final Set<String> OWN_FOLDERS = Set.of("postgres", "binaries", "lost+found");
  private static final String PASSWORD = "password";
  private static final int PASSWORD_BYTES = 24;
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Where this platform keeps an application's data. */
  static Path ofUser() {
    Path home = home();
    if (System.getProperty("os.name").startsWith("Mac")) {
      return home.resolve("Library/Application Support/farebox");
    }
    String variable =
        System.getProperty("os.name").startsWith("Windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME";
    String named = System.getenv().getOrDefault(variable, "");
    return (named.isEmpty() ? home.resolve(".local/share") : Path.of(named)).resolve("farebox");
  }

  private static Path home() {
    return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
  }

  /** The folder at this path, made if need be, and closed to all other users. */
  static DataFolder at(Path path) throws IOException {
    var folder = new DataFolder(Files.createDirectories(path).toRealPath());
    if (PrivateFiles.isOpen(folder.root) && folder.isShared()) {
      throw new StartupException(
          "%s has other uses, and the data folder must be closed to other users. Name a folder of its own with --data."
              .formatted(folder.root));
    }
    PrivateFiles.restrict(folder.root);
    return folder;
  }

  /** Closing a folder such as {@code /tmp} or {@code /srv} would lock other programs out. */
  private boolean isShared() throws IOException {
    try (Stream<Path> entries = Files.list(root)) {
      return PrivateFiles.isSticky(root)
          || (Files.notExists(root.resolve(PASSWORD))
              && entries.anyMatch(
                  entry ->
                      Files.isDirectory(entry)
                          && !OWN_FOLDERS.contains(entry.getFileName().toString())));
    }
  }

  /**
   * The path by which PostgreSQL's programs reach the cluster. They pass it, and their own path,
   * through a shell. Where that would garble the folder's name, they use a stand-in in the user's
   * cache, which holds the programs and a link to the folder.
   */
  Path clusterForShell() throws IOException {
    if (isShellSafe(root)) {
      return cluster();
    }
    if (!isShellSafe(standIn())) {
      throw new StartupException(
          "PostgreSQL cannot run in %s. Name a folder without $, `, \" or \\ in its path with --data."
              .formatted(root));
    }
    PrivateFiles.restrict(Files.createDirectories(standIn()));
    Path link = standIn().resolve("data");
    Files.deleteIfExists(link);
    return Files.createSymbolicLink(link, root).resolve(cluster().getFileName());
  }

  private static boolean isShellSafe(Path path) {
    return File.separatorChar != '/' || !SPECIAL_IN_QUOTES.matcher(path.toString()).find();
  }

  private Path standIn() {
    String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path cache = named.isEmpty() ? home().resolve(".cache") : Path.of(named);
    return cache.resolve("farebox").resolve(DigestUtils.sha256Hex(root.toString()));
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
    return (isShellSafe(root) ? root : standIn()).resolve("binaries");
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
    Path file = root.resolve(PASSWORD);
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
