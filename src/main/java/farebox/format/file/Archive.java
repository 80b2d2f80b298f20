package farebox.format.file;

import farebox.engine.validation.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The files in a zip, in memory. No name in it is ever used as a path. */
public final class Archive {

  /** One file, with its path inside the zip. */
  public interface Visitor {
    void file(String name, byte[] bytes);
  }

  private Archive() {}

  public static boolean isZip(byte[] bytes) {
    return FileBytes.startsWith(bytes, 'P', 'K', 3, 4)
        || FileBytes.startsWith(bytes, 'P', 'K', 5, 6);
  }

  /** Unpacks each file in turn, and refuses the zip once they pass the limit on size together. */
  public static void unpack(byte[] zip, Visitor visitor) {
    try (ZipFile archive = ZipFile.builder().setByteArray(zip).get()) {
      int room = Limits.FILE_BYTES;
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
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
