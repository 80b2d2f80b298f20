package farebox.format.file;

import farebox.engine.validation.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks the files of a zip into memory. No name in it is ever used as a path. */
public final class Archive {
  private static final int SIGNATURE_LENGTH = 4;

  /** One file, with its path inside the zip. */
  public interface Visitor {
    void file(String name, byte[] bytes);
  }

  private Archive() {}

  public static boolean isZip(byte[] bytes) {
    return FileBytes.startsWith(bytes, 'P', 'K', 3, 4)
        || FileBytes.startsWith(bytes, 'P', 'K', 5, 6);
  }

  /** Whether a regular file starts as a zip does. One that cannot be read does not. */
  public static boolean isZip(Path file) {
    // Looking into a pipe would use up its first bytes.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return isZip(in.readNBytes(SIGNATURE_LENGTH));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Unpacks each file in turn, and refuses the zip once they pass the limit on size together. */
  public static void unpack(byte[] zip, Visitor visitor) {
    unpack(zip, name -> true, visitor);
  }

  /** The same for the wanted files only. The others are neither unpacked nor counted. */
  public static void unpack(byte[] zip, Predicate<String> wanted, Visitor visitor) {
    unpack(ZipFile.builder().setByteArray(zip), wanted, visitor);
  }

  /** The same for a zip on disk, which may itself be of any size. */
  public static void unpack(Path zip, Predicate<String> wanted, Visitor visitor) {
    unpack(ZipFile.builder().setPath(zip), wanted, visitor);
  }

  private static void unpack(ZipFile.Builder zip, Predicate<String> wanted, Visitor visitor) {
    try (ZipFile archive = zip.get()) {
      int room = Limits.FILE_BYTES;
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        if (!wanted.test(entry.getName())) {
          continue;
        }
        if (entry.getSize() > room) {
          throw FileBytes.tooLarge();
        }
        try (InputStream in = archive.getInputStream(entry)) {
          byte[] bytes = FileBytes.readAtMost(in, room);
          room -= bytes.length;
          visitor.file(entry.getName(), bytes);
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      throw FileBytes.fault(
          "It is damaged, cut short or locked with a password.",
          "Save it again, without a password.");
    }
  }
}
