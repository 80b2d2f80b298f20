package farebox.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;

/**
 * A PostgreSQL server of our own, in a data folder. The library that runs it is made for tests, so
 * its defaults are replaced: writes are durable, and only this machine, with the password, gets in.
 */
public final class EmbeddedDatabase implements Database {
  private static final String USER = "postgres";
  private static final Duration RECOVERY_TIME = Duration.ofSeconds(60);

  /** It logs a stack trace for each poll while the server starts. Held, or its level is lost. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("io.zonky");

  private final FileChannel lock;
  private final EmbeddedPostgres server;
  private final Login login;

  private EmbeddedDatabase(DataFolder folder, FileChannel lock, int port) throws IOException {
    this.lock = lock;
    OrphanedServer.stopIn(folder);
    discardUnfinishedCluster(folder);
    if (PrivateFiles.isOpen(folder.binaries())) {
      // Release 1.0.0 left them where any user could replace them, so they are unpacked afresh.
      FileUtils.deleteDirectory(folder.binaries().toFile());
    }
    String password = folder.password();
    server = configure(folder).setPort(port).setConnectConfig("password", password).start();
    // The library opens this folder to all. Until now, only the closed folder above kept them out.
    PrivateFiles.restrict(folder.binaries());
    Files.deleteIfExists(folder.unfinishedMark());
    login = loginAt(server.getPort(), password);
  }

  private static Login loginAt(int port, String password) {
    return new Login("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
  }

  /** The server that another Farebox runs in this folder, or else one started now. */
  static Database join(Path path) {
    try {
      DataFolder folder = DataFolder.at(path);
      Optional<Postmaster> running = Postmaster.runningIn(folder);
      return running.isPresent()
          ? new ExternalDatabase(loginAt(running.get().port(), folder.password()))
          : start(path);
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  /** Starts the server in this folder, creating both if need be. */
  public static EmbeddedDatabase start(Path path) {
    return start(path, 0);
  }

  /** The same, on a given port; 0 for any free one. */
  public static EmbeddedDatabase start(Path path, int port) {
    LIBRARY_LOG.setLevel(Level.OFF);
    DataFolder folder;
    FileChannel lock;
    try {
      folder = DataFolder.at(path);
      lock = folder.hold();
    } catch (IOException e) {
      throw unusable(path, e);
    }
    try {
      return new EmbeddedDatabase(folder, lock, port);
    } catch (IOException | IllegalStateException e) {
      throw new StartupException(
          "The embedded database did not start. See %s, or name another in FAREBOX_DATABASE_URL."
              .formatted(folder.log()),
          e);
    }
  }

  private static StartupException unusable(Path path, IOException cause) {
    return new StartupException(
        "Cannot keep data in %s (%s). Choose a folder that you own with --data."
            .formatted(path, cause.getClass().getSimpleName()),
        cause);
  }

  private static void discardUnfinishedCluster(DataFolder folder) throws IOException {
    if (Files.exists(folder.unfinishedMark())) {
      FileUtils.deleteDirectory(folder.cluster().toFile());
    } else if (Files.notExists(folder.cluster())) {
      Files.createFile(folder.unfinishedMark());
    }
  }

  private static EmbeddedPostgres.Builder configure(DataFolder folder) throws IOException {
    Redirect log = Redirect.appendTo(folder.log().toFile());
    return EmbeddedPostgres.builder()
        .setDataDirectory(folder.clusterForShell())
        .setOverrideWorkingDirectory(folder.binaries().toFile())
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setPGStartupWait(RECOVERY_TIME)
        .setOutputRedirector(log)
        .setErrorRedirector(log)
        // The library passes "locale" settings to initdb as they are, so any option goes.
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("pwfile", folder.passwordFile().toString())
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("locale-provider", "builtin")
        .setLocaleConfig("builtin-locale", "C.UTF-8")
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "");
  }

  @Override
  public Login login() {
    return login;
  }

  @Override
  public void close() {
    try (lock) {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
