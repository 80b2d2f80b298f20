package farebox.format.run;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import farebox.engine.run.RunResult;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Results as JSON, named after their records' components. Stored results outlive the version that
 * wrote them, so a field that is unknown is skipped, and a list that is missing is empty.
 */
public final class ResultsJson {

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .withConfigOverride(
              List.class,
              lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
          .build();

  private ResultsJson() {}

  /** A {@link RunResult}, or another command's answer, in UTF-8. */
  public static byte[] write(Record result) {
    try {
      return JSON.writeValueAsBytes(result);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  /** The same for an answer that is too large to hold. It closes the stream. */
  public static void write(Record result, OutputStream out) throws IOException {
    JSON.writeValue(out, result);
  }

  /** Reads what {@link #write} wrote. It is not meant for a user's files. */
  public static RunResult read(byte[] json) {
    return read(json, RunResult.class);
  }

  public static <T extends Record> T read(byte[] json, Class<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (IOException damaged) {
      throw new UncheckedIOException("The stored results cannot be read", damaged);
    }
  }
}
