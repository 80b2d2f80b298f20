package farebox.server.database;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Keeps other users out of a folder. On Windows a user's own folders are private already. */
final class PrivateFiles {

  private static final boolean POSIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");
  private static final int STICKY = 1 << 9;

  private PrivateFiles() {}

  /** Whether it exists, and anyone but its owner has a right to it. */
  static boolean isOpen(Path folder) throws IOException {
    return POSIX
        && Files.exists(folder)
        && !OWNER_ONLY.containsAll(Files.getPosixFilePermissions(folder));
  }

  /** Whether it is meant for all users, as {@code /tmp} is. */
  static boolean isSticky(Path folder) throws IOException {
    return POSIX && ((int) Files.getAttribute(folder, "unix:mode") & STICKY) != 0;
  }

  static void restrict(Path folder) throws IOException {
    if (isOpen(folder)) {
      Files.setPosixFilePermissions(folder, OWNER_ONLY);
    }
  }
}
