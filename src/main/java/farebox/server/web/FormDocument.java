package farebox.server.web;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.document.Document;
import farebox.format.document.Node;
import farebox.format.document.Origin;
import farebox.format.document.Value;
import farebox.format.table.TypedNumber;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A form, or the query of an address, as it was typed. It collects every fault, placed by its
 * field's label.
 *
 * <p>A form of its own reads each {@link #field} and then calls {@link #throwFaults}. A form that
 * mirrors a JSON body instead declares its fields ({@link #text}, {@link #number} and so on), and
 * hands the resulting tree to that body's reader, so that one reader checks both.
 */
public final class FormDocument {
  private final MultivaluedMap<String, String> typed;
  private final Map<String, Node> declared = new LinkedHashMap<>();
  private final Map<String, Fault> faults = new LinkedHashMap<>();

  public FormDocument(MultivaluedMap<String, String> typed) {
    this.typed = typed;
  }

  /** A form that is yet to be filled in. */
  public FormDocument() {
    this(new MultivaluedHashMap<>());
  }

  /** Reads a lone value, or throws {@link InvalidInputException} with its fault. */
  public static <T> T readOne(String label, @Nullable String text, Function<FormField, T> reader) {
    var form = new FormDocument();
    T result = reader.apply(form.field(label, label, Objects.requireNonNullElse(text, "")));
    form.throwFaults();
    return result;
  }

  /** What was typed into a field; empty if it is absent. */
  public String value(String name) {
    return Objects.requireNonNullElse(typed.getFirst(name), "");
  }

  /** The values of a field that may repeat, such as a group of checkboxes. */
  public List<String> values(String name) {
    return typed.getOrDefault(name, List.of());
  }

  public Set<String> names() {
    return typed.keySet();
  }

  /** Fills a field in, as if it had been typed. */
  public FormDocument fill(String name, String... values) {
    typed.put(name, List.of(values));
    return this;
  }

  public FormField field(String name, String label) {
    return field(name, label, "");
  }

  /** A field that holds this text until the form is first sent. */
  public FormField field(String name, String label, String initial) {
    return new FormField(
        this, name, label, Objects.requireNonNullElse(typed.getFirst(name), initial));
  }

  public List<Fault> faults() {
    return List.copyOf(faults.values());
  }

  public void throwFaults() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults());
    }
  }

  Map<String, Fault> faultsByName() {
    return faults;
  }

  public FormDocument put(String name, Node node) {
    declared.put(name, node);
    return this;
  }

  /** An empty field counts as left out. */
  public FormDocument text(String name, String label) {
    return value(name).isBlank() ? put(name, new Node.Absent(at(label))) : textOrEmpty(name, label);
  }

  /** An empty field counts as an empty text. */
  public FormDocument textOrEmpty(String name, String label) {
    return put(name, new Node.Text(at(label), value(name)));
  }

  public FormDocument number(String name, String label) {
    return scaled(name, label, TypedNumber.read(value(name)), 1);
  }

  /** A percentage, which becomes a share. */
  public FormDocument percent(String name, String label) {
    return scaled(name, label, TypedNumber.percent(value(name)), 100);
  }

  public FormDocument checkbox(String name, String label) {
    return put(name, new Node.Flag(at(label), !value(name).isEmpty()));
  }

  /** Drops every declared field but these. */
  public FormDocument only(List<String> names) {
    declared.keySet().retainAll(names);
    return this;
  }

  public Node node() {
    return new Node.Struct(
        at("Form"), List.copyOf(declared.keySet()), List.copyOf(declared.values()));
  }

  /**
   * Reads the declared fields, or throws {@link InvalidInputException} with every fault in them.
   */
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

  private static Origin at(String label) {
    return path -> label;
  }
}
