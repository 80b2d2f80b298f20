package farebox.format.file;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Wording;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOSupplier;

/** A file that can be read from its start more than once, without being held in memory. */
public record InputFile(String name, IOSupplier<InputStream> content) {

  private static final int BUFFER_BYTES = 1 << 16;

  /** A pipe can be read only once, so its content is held. */
  public static InputFile of(Path path) {
    var file = new InputFile(String.valueOf(path.getFileName()), () -> Files.newInputStream(path));
    return Files.isRegularFile(path)
        ? file
        : of(file.name, file.reading(() -> FileBytes.read(path)));
  }

  public static InputFile of(String name, byte[] bytes) {
    return new InputFile(name, () -> new ByteArrayInputStream(bytes));
  }

  /** The content, unpacked if it is gzipped. */
  public InputStream open() throws IOException {
    var in = new BufferedInputStream(content.get());
    try {
      in.mark(2);
      boolean gzipped = FileBytes.startsWith(in.readNBytes(2), 0x1F, 0x8B);
      in.reset();
      return gzipped ? new GZIPInputStream(in, BUFFER_BYTES) : in;
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  /** The first bytes of the content, or all if it is shorter. */
  public byte[] head(int length) {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    } catch (IOException failure) {
      throw fault(failure);
    }
  }

  /** The whole content, within the limit on size. */
  public byte[] bytes() {
    try (InputStream in = open()) {
      return FileBytes.readAtMost(in, Limits.FILE_BYTES);
    } catch (IOException failure) {
      throw fault(failure);
    }
  }

  /** The files in a zip. The zip is held in memory, and a file is unpacked as it is read. */
  public List<InputFile> entries() {
    try {
      ZipFile zip = ZipFile.builder().setByteArray(bytes()).get();
      return Collections.list(zip.getEntries()).stream()
          .map(entry -> new InputFile(entry.getName(), () -> zip.getInputStream(entry)))
          .toList();
    } catch (IOException | IllegalArgumentException damaged) {
      throw fault(new ZipException());
    }
  }

  /** What a failure to read this file means to the user. */
  public InvalidInputException fault(IOException failure) {
    return named(
        failure instanceof ZipException || failure instanceof EOFException
            ? FileBytes.fault("It is damaged or cut short.", "Copy or pack it again.")
            : FileBytes.unreadable(failure));
  }

  /** Puts this file's name to each fault that concerns a file as a whole. */
  public <T> T reading(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException invalid) {
      throw named(invalid);
    }
  }

  /** The same faults, with this file as the place of those that concern a file as a whole. */
  public InvalidInputException named(InvalidInputException invalid) {
    return new InvalidInputException(
        invalid.faults().stream()
            .map(
                fault ->
                    fault.place().equals(FileBytes.WHOLE_FILE)
                        ? new Fault(Wording.shortened(name), fault.cause(), fault.remedy())
                        : fault)
            .toList());
  }
}
