package farebox.format.table;

import farebox.engine.validation.Spelling;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a reader expects. Its heading may be in any case, with any punctuation.
 *
 * @param required whether the table must have the column; a cell in it may still be empty
 * @param aliases other headings that mean the same
 */
public record Column(
    String title, Kind kind, Repeats repeats, boolean required, List<String> aliases) {

  /** What the cells hold. */
  public enum Kind {
    TEXT,
    NUMBER,
    WHOLE,
    /** A number that may be written as a percentage. */
    SHARE,
    /** A time of day, which may pass 24:00. */
    TIME,
    /** A date, with or without a time of day. */
    DATE,
    /** Yes or no. */
    FLAG
  }

  /** Whether the heading stands for several columns, numbered from 1. */
  public enum Repeats {
    NO,
    /** The numbers give only the order, and empty cells are skipped. */
    IN_ORDER,
    /** Each number means something, such as a period, so none may be left out. */
    BY_NUMBER
  }

  public static Column required(String title, Kind kind, String... aliases) {
    return new Column(title, kind, Repeats.NO, true, List.of(aliases));
  }

  public static Column optional(String title, Kind kind, String... aliases) {
    return new Column(title, kind, Repeats.NO, false, List.of(aliases));
  }

  public Column repeated(Repeats how) {
    return new Column(title, kind, how, required, aliases);
  }

  /** Whether a heading, as it is written, is this column's. */
  public boolean isHeaded(String heading) {
    return answersTo(Spelling.folded(heading));
  }

  /** Whether a table has this column, for a reader that takes more than one layout. */
  public boolean isIn(Table table) {
    return Header.rowOf(table, List.of(this)) >= 0;
  }

  boolean answersTo(String foldedHeading) {
    return Stream.concat(Stream.of(title), aliases.stream())
        .anyMatch(name -> Spelling.folded(name).equals(foldedHeading));
  }

  boolean holdsNumbers() {
    return kind == Kind.NUMBER || kind == Kind.WHOLE || kind == Kind.SHARE;
  }
}
