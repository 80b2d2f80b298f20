package farebox.server.line.publication;

import farebox.format.file.InputFile;
import farebox.format.run.ResultsJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;

/** Large records as they are stored: gzipped JSON. */
final class PackedJson {

  private PackedJson() {}

  static byte[] write(Record value) {
    var bytes = new ByteArrayOutputStream();
    try {
      ResultsJson.write(value, new GZIPOutputStream(bytes));
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  static <T extends Record> T read(byte[] packed, Class<T> type) {
    return ResultsJson.read(InputFile.of(type.getSimpleName(), packed).bytes(), type);
  }
}
