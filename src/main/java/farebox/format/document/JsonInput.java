package farebox.format.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import farebox.format.file.DecodedText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads back what {@link JsonOutput} wrote, value by value. It builds no tree, which makes it
 * faster than a {@link Document}, but it cannot explain a fault to a user. So it is only for large
 * documents that Farebox stored itself.
 */
public final class JsonInput {

  /** Reads the value at which the input stands. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(JsonInput in) throws IOException;
  }

  private final JsonParser parser;

  // A large forecast repeats each id many times.
  private final Map<String, String> sharedTexts = new HashMap<>();

  private JsonInput(JsonParser parser) {
    this.parser = parser;
  }

  public static <T> T read(byte[] json, Reader<T> reader) {
    try (JsonParser parser = JsonTree.JSON.createParser(json)) {
      parser.nextToken();
      return reader.read(new JsonInput(parser));
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  /** Moves to the value of the object's next field; false at the end of the object. */
  public boolean nextField() throws IOException {
    return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
  }

  /** The name of the field at whose value the input stands. */
  public String field() throws IOException {
    return parser.currentName();
  }

  /** The failure to throw at a field that the reader does not know, so that none is lost. */
  public IOException unknownField() throws IOException {
    return new IOException("The stored field " + field() + " is unknown.");
  }

  public String text() throws IOException {
    return sharedTexts.computeIfAbsent(parser.getText(), DecodedText::composed);
  }

  public double number() throws IOException {
    return parser.getDoubleValue();
  }

  public boolean isList() {
    return parser.isExpectedStartArrayToken();
  }

  public <T> List<T> list(Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(reader.read(this));
    }
    return items;
  }

  /** The value as a tree, for the reader that also takes it from users. */
  public Node tree() throws IOException {
    return JsonTree.valueAt(parser);
  }
}
