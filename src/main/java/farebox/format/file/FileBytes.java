package farebox.format.file;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Reads and writes whole files, gzipped or not, within the limit on size. */
public final class FileBytes {

  /** The place of a fault that concerns a file as a whole. */
  public static final String WHOLE_FILE = "file";

  private FileBytes() {}

  public static byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw fault("It is a folder.", "Name a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw tooLarge();
      }
      return readAtMost(in, Limits.FILE_BYTES);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** The files directly in a folder, by name. */
  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** The bytes themselves, or what they unpack to if they are gzipped. */
  public static byte[] gunzipped(byte[] bytes) {
    if (!startsWith(bytes, 0x1F, 0x8B)) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
      return readAtMost(in, Limits.FILE_BYTES);
    } catch (IOException failure) {
      throw fault("The gzip file is damaged or cut short.", "Copy or pack it again.");
    }
  }

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file, and its folder if need be; gzipped if its name ends in {@code .gz}. */
  public static void write(Path file, byte[] bytes) {
    try {
      write(file, file, out -> out.write(bytes));
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  /**
   * The same for a file that another program may read at any time. It is written beside its place
   * and then moved there, so a reader sees all of the old file or all of the new one.
   */
  public static void replace(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        write(file, file, content);
        return;
      }
      Path place = Files.exists(file) ? file.toRealPath() : file;
      Path draft = place.resolveSibling("." + UUID.randomUUID() + ".part");
      try {
        write(draft, file, content);
        Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  private static void write(Path file, Path name, Content content) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = hasExtension(name, ".gz") ? new GZIPOutputStream(plain) : plain) {
      content.writeTo(out);
    }
  }

  private static InvalidInputException unwritable(Path file, IOException failure) {
    return new InvalidInputException(
        file.toString(), "It cannot be written: " + reason(failure) + ".", "Name another file.");
  }

  public static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  public static boolean startsWith(byte[] bytes, int... signature) {
    return bytes.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
  }

  /** A fault in the file as a whole. */
  public static InvalidInputException fault(String cause, String remedy) {
    return new InvalidInputException(WHOLE_FILE, cause, remedy);
  }

  static byte[] readAtMost(InputStream in, int most) throws IOException {
    byte[] bytes = in.readNBytes(most);
    if (in.read() >= 0) {
      throw tooLarge();
    }
    return bytes;
  }

  static InvalidInputException tooLarge() {
    return fault(
        "It is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB, unpacked.",
        "Check that it is the right file, or split it.");
  }

  static InvalidInputException unreadable(IOException failure) {
    return fault("It cannot be read: " + reason(failure) + ".", "Check the name and the folder.");
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "a file is in the way" : reason.toLowerCase(Locale.ROOT);
  }
}
