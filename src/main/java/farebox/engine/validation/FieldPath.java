package farebox.engine.validation;

import org.jspecify.annotations.Nullable;

/**
 * The way from the top of a document to one value, such as {@code network.legs[2].seats}.
 *
 * @param name the last step where it is a field; null where it is the item at {@code index}
 */
public record FieldPath(@Nullable FieldPath parent, @Nullable String name, int index) {

  public static final FieldPath ROOT = new FieldPath(null, null, 0);

  public FieldPath field(String field) {
    return new FieldPath(this, field, 0);
  }

  public FieldPath item(int position) {
    return new FieldPath(this, null, position);
  }

  @Override
  public String toString() {
    if (parent == null) {
      return "top level";
    }
    boolean first = parent.parent == null;
    if (name == null) {
      return (first ? "" : parent) + "[" + index + "]";
    }
    return (first ? "" : parent + ".") + Wording.shortened(name);
  }
}
