package farebox.server.web;

import farebox.format.document.Document;
import farebox.format.document.Node;
import farebox.format.document.Origin;
import farebox.format.document.Value;
import farebox.format.table.TypedNumber;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Makes a form's fields into the tree that a JSON body gives, so that one reader checks both. Its
 * faults are placed by the fields' labels.
 */
public final class FormDocument {
  private static final double PERCENT = 100;

  private final MultivaluedMap<String, String> typed;
  private final Map<String, Node> fields = new LinkedHashMap<>();

  public FormDocument(MultivaluedMap<String, String> typed) {
    this.typed = typed;
  }

  /** What was typed into a field; empty if it is absent. */
  public String value(String name) {
    return Objects.requireNonNullElse(typed.getFirst(name), "");
  }

  public FormDocument put(String name, Node node) {
    fields.put(name, node);
    return this;
  }

  /** An empty field counts as left out. */
  public FormDocument text(String name, String label) {
    return put(name, value(name).isBlank() ? new Node.Absent(at(label)) : textOf(name, label));
  }

  /** An empty field counts as an empty text. */
  public FormDocument textOrEmpty(String name, String label) {
    return put(name, textOf(name, label));
  }

  public FormDocument number(String name, String label) {
    return scaled(name, label, TypedNumber.read(value(name)), 1);
  }

  /** A percentage, which becomes a share. */
  public FormDocument percent(String name, String label) {
    return scaled(name, label, TypedNumber.percent(value(name)), PERCENT);
  }

  public FormDocument checkbox(String name, String label) {
    return put(name, new Node.Flag(at(label), !value(name).isEmpty()));
  }

  /** Drops every field but these. */
  public FormDocument only(List<String> names) {
    fields.keySet().retainAll(names);
    return this;
  }

  public Node node() {
    return new Node.Struct(at("Form"), List.copyOf(fields.keySet()), List.copyOf(fields.values()));
  }

  /** Reads the form, or throws {@link InvalidInputException} with every fault in it. */
  public <T> T read(Function<Value, T> reader) {
    var document = new Document(node());
    T result = reader.apply(document.top());
    document.throwFaults();
    return result;
  }

  /** What is no number stays a text, for the reader to refuse. */
  private FormDocument scaled(String name, String label, OptionalDouble number, double unit) {
    return number.isPresent()
        ? put(name, new Node.Numeric(at(label), number.getAsDouble() / unit))
        : text(name, label);
  }

  private Node textOf(String name, String label) {
    return new Node.Text(at(label), value(name));
  }

  private static Origin at(String label) {
    return path -> label;
  }
}
