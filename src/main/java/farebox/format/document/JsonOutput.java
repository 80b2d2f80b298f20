package farebox.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import farebox.engine.validation.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes JSON field by field, in the order given, with each number in its shortest form. */
public final class JsonOutput {

  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final JsonGenerator generator;

  private JsonOutput(JsonGenerator generator) {
    this.generator = generator;
  }

  /** One object without any white space: equal content gives equal bytes. */
  public static byte[] compact(Consumer<JsonOutput> fields) {
    return write(fields, null);
  }

  /** One object for people to read and edit, each item of a list on a line of its own. */
  public static byte[] readable(Consumer<JsonOutput> fields) {
    return write(fields, new ItemPerLine());
  }

  private static byte[] write(Consumer<JsonOutput> fields, @Nullable PrettyPrinter layout) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator generator = JSON.createGenerator(bytes)) {
      generator.setPrettyPrinter(layout);
      new JsonOutput(generator).object(fields);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  /** Names the value that is written next. */
  public JsonOutput field(String name) {
    run(() -> generator.writeFieldName(name));
    return this;
  }

  public void text(String text) {
    run(() -> generator.writeString(text));
  }

  public void flag(boolean flag) {
    run(() -> generator.writeBoolean(flag));
  }

  public void whole(long number) {
    run(() -> generator.writeNumber(number));
  }

  public void number(double number) {
    if (number == Math.rint(number) && Math.abs(number) <= Limits.MAGNITUDE) {
      whole((long) number);
    } else {
      run(() -> generator.writeNumber(number));
    }
  }

  public void object(Consumer<JsonOutput> fields) {
    run(generator::writeStartObject);
    fields.accept(this);
    run(generator::writeEndObject);
  }

  public <T> void list(List<T> items, Consumer<T> item) {
    run(generator::writeStartArray);
    items.forEach(item);
    run(generator::writeEndArray);
  }

  public void numbers(List<Double> numbers) {
    list(numbers, this::number);
  }

  public void texts(List<String> texts) {
    list(texts, this::text);
  }

  /** A list with one object for each item. */
  public <T> void objects(List<T> items, Consumer<T> fields) {
    list(items, item -> object(same -> fields.accept(item)));
  }

  private static void run(Step step) {
    try {
      step.run();
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  private interface Step {
    void run() throws IOException;
  }
}
