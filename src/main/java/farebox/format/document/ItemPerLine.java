package farebox.format.document;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Indents the outer levels of a document, and keeps each leg, product or segment on one line. */
final class ItemPerLine extends MinimalPrettyPrinter {

  private static final long serialVersionUID = 1L;
  private static final int INDENTED_LEVELS = 3;

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    breakLine(out, depth(out), "");
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    breakLine(out, depth(out), "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    writeArrayValueSeparator(out);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    breakLine(out, depth(out), " ");
  }

  @Override
  public void writeEndObject(JsonGenerator out, int entries) throws IOException {
    breakLine(out, depth(out) - 1, "");
    out.writeRaw(depth(out) == 1 ? "}\n" : "}");
  }

  @Override
  public void writeEndArray(JsonGenerator out, int values) throws IOException {
    breakLine(out, depth(out) - 1, "");
    out.writeRaw(']');
  }

  private static void breakLine(JsonGenerator out, int indent, String within) throws IOException {
    out.writeRaw(depth(out) <= INDENTED_LEVELS ? "\n" + "  ".repeat(indent) : within);
  }

  private static int depth(JsonGenerator out) {
    return out.getOutputContext().getNestingDepth();
  }
}
