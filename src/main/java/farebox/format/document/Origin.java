package farebox.format.document;

import farebox.engine.validation.FieldPath;

/** Where a value stands in its file: a line of JSON, or a cell of a table. */
public interface Origin {

  /** The place as its author would look for it. */
  String describe(FieldPath path);

  /** A line of a JSON file, counted from 1. */
  record Line(int number) implements Origin {
    @Override
    public String describe(FieldPath path) {
      return path + " (line " + number + ")";
    }
  }
}
