package farebox.format.document;

import farebox.engine.text.NumberText;
import farebox.engine.validation.FieldPath;
import farebox.engine.validation.Finding;
import farebox.engine.validation.Wording;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value being read. Asking for the wrong type records a fault and returns a stand-in (NaN, -1, an
 * empty text or list), so that reading goes on and finds the other faults too.
 */
public final class Value {

  private final Document document;
  private final Node node;
  private final FieldPath path;

  Value(Document document, Node node, FieldPath path) {
    this.document = document;
    this.node = node;
    this.path = path;
  }

  public Node node() {
    return node;
  }

  public boolean isPresent() {
    return !(node instanceof Node.Absent);
  }

  /** What {@code reader} makes of the value, or null if it was left out. */
  public <T> @Nullable T optional(Function<Value, @Nullable T> reader) {
    return isPresent() ? reader.apply(this) : null;
  }

  /** What {@code reader} makes of the value, or the default if it was left out. */
  public <T> T orElse(T fallback, Function<Value, T> reader) {
    return isPresent() ? reader.apply(this) : fallback;
  }

  public String text() {
    if (node instanceof Node.Text text) {
      return text.value();
    }
    mismatch("a text");
    return "";
  }

  public double number() {
    if (!(node instanceof Node.Numeric numeric)) {
      mismatch("a number");
      return Double.NaN;
    }
    double number = numeric.value().doubleValue();
    if (!Double.isFinite(number)) {
      reject("It is not a finite number.", "Give an ordinary number, or leave it out.");
      return Double.NaN;
    }
    // Adding zero turns -0.0 into 0.0, so that equal content is equal.
    return number + 0.0;
  }

  /** A number within limits. */
  public double number(double least, double most) {
    double number = number();
    if (number < least || number > most) {
      reject(
          NumberText.plain(number) + " is out of range.",
          "Give a number from " + NumberText.plain(least) + " to " + NumberText.plain(most) + ".");
      return Double.NaN;
    }
    return number;
  }

  /** The id of something stored, with or without quotes. */
  public long id() {
    return node instanceof Node.Text text && text.value().matches("\\d{1,18}")
        ? Long.parseLong(text.value())
        : whole(0, Long.MAX_VALUE);
  }

  public int whole() {
    return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public long whole(long least, long most) {
    double number = number();
    if (Double.isNaN(number) || !(node instanceof Node.Numeric numeric)) {
      return -1;
    }
    if (number != Math.rint(number)) {
      reject(NumberText.plain(number) + " is not a whole number.", "Round it.");
    } else if (number < (double) least || number > (double) most) {
      String limit = number < (double) least ? "least " + least : "most " + most;
      reject(NumberText.plain(number) + " is out of range.", "Give a number of at " + limit + ".");
    } else {
      return numeric.value().longValue();
    }
    return -1;
  }

  /** An ISO date. The stand-in is the first day of 1970. */
  public LocalDate date() {
    try {
      return LocalDate.parse(text().strip());
    } catch (DateTimeException malformed) {
      faultOfText("is no date.", "Write it as in 2031-05-31.");
      return LocalDate.EPOCH;
    }
  }

  public boolean flag() {
    if (node instanceof Node.Flag flag) {
      return flag.value();
    }
    mismatch("true or false");
    return false;
  }

  public <T> List<T> list(Function<Value, T> reader) {
    if (!(node instanceof Node.Sequence sequence)) {
      mismatch("a list");
      return List.of();
    }
    List<T> items = new ArrayList<>(sequence.items().size());
    for (Node item : sequence.items()) {
      items.add(reader.apply(new Value(document, item, path.item(items.size()))));
    }
    return items;
  }

  /** An object with these fields. Any other is a fault, with the likely intended one. */
  public Fields fields(List<String> known) {
    if (!(node instanceof Node.Struct)) {
      mismatch("an object");
    }
    return new Fields(this, known);
  }

  /** An object whose names are the user's own, in the order given. */
  public Map<String, Value> entries() {
    Map<String, Value> entries = new LinkedHashMap<>();
    if (node instanceof Node.Struct struct) {
      for (int i = 0; i < struct.names().size(); i++) {
        Value entry = child(struct.names().get(i), struct.values().get(i));
        if (entries.putIfAbsent(struct.names().get(i), entry) != null) {
          entry.duplicate();
        }
      }
    } else {
      mismatch("an object");
    }
    return entries;
  }

  /** Records a fault here. */
  public void fault(String cause, String remedy) {
    document.add(new Finding(path, cause, remedy));
  }

  /** Records a fault that begins with the text, unless {@link #text} has found it to be none. */
  public void faultOfText(String predicate, String remedy) {
    if (node instanceof Node.Text text) {
      fault(Wording.quoted(text.value()) + " " + predicate, remedy);
    }
  }

  /** Records a fault that leaves the value unusable, so that its stand-in raises no more. */
  public void reject(String cause, String remedy) {
    fault(cause, remedy);
    markUnread();
  }

  /** Keeps faults of meaning away from a value that could not be read in full. */
  public void markUnread() {
    document.markUnread(path);
  }

  Value child(String name, Node child) {
    return new Value(document, child, path.field(name));
  }

  void duplicate() {
    fault("It is given twice.", "Keep one of the two.");
  }

  private void mismatch(String wanted) {
    if (node instanceof Node.Unreadable) {
      markUnread();
    } else if (node instanceof Node.Absent) {
      reject("It is missing.", wanted.equals("a text") ? "Fill it in." : "Give " + wanted + ".");
    } else {
      reject("It is " + found() + ", not " + wanted + ".", remedy(wanted));
    }
  }

  private String found() {
    if (node instanceof Node.Text text) {
      return "the text " + Wording.quoted(text.value());
    }
    if (node instanceof Node.Numeric numeric) {
      return "the number " + NumberText.plain(numeric.value().doubleValue());
    }
    if (node instanceof Node.Flag flag) {
      return String.valueOf(flag.value());
    }
    return node instanceof Node.Sequence ? "a list" : "an object";
  }

  private String remedy(String wanted) {
    return switch (wanted) {
      case "a text" -> "Give a text in double quotes.";
      case "a list" -> "Give a list in square brackets.";
      case "an object" -> "Give named fields in curly brackets.";
      default -> "Give " + wanted + ", without quotes.";
    };
  }
}
