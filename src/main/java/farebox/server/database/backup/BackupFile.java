package farebox.server.database.backup;

import farebox.engine.model.InvalidInputException;
import farebox.server.database.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read through and found whole, before any database is touched. */
public record BackupFile(Path path, Manifest manifest) {
  /** Refuses a file that is no backup, is damaged, or is from a newer Farebox. */
  public static BackupFile check(Path path) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new InvalidInputException(
          path.toString(), "It is no file that can be read.", "Check the name and the folder.");
    }
    try (var zip = new ZipFile(path.toFile())) {
      Manifest manifest = Manifest.read(zip.getInputStream(intact(zip, Manifest.ENTRY)));
      if (!manifest.format().equals(Manifest.FORMAT)
          || manifest.schema() > Schema.latestVersion()) {
        throw new InvalidInputException(
            path.toString(), "A newer Farebox made it.", "Restore it with that version.");
      }
      for (Manifest.Table table : manifest.tables()) {
        intact(zip, DatabaseTables.entryOf(table.name()));
      }
      return new BackupFile(path, manifest);
    } catch (IOException e) {
      throw damaged(path);
    }
  }

  static InvalidInputException damaged(Path path) {
    return new InvalidInputException(
        path.toString(),
        "It is damaged, or is no Farebox backup.",
        "Name a file that farebox backup wrote, or copy it again.");
  }

  /** {@link ZipFile} does not compare checksums itself. */
  private static ZipEntry intact(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    var checksum = new CRC32();
    try (InputStream content = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      content.transferTo(OutputStream.nullOutputStream());
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException(name + " has changed");
    }
    return entry;
  }
}
