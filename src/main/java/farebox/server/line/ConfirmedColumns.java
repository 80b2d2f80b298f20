package farebox.server.line;

import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.table.ColumnMapping;
import farebox.format.table.NamedColumns;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an analyst has said of the columns of a line's exports, which holds for later uploads too.
 */
public record ConfirmedColumns(List<Choice> choices) {

  static final ConfirmedColumns NONE = new ConfirmedColumns(List.of());

  /** The heading under which a kind of export has a column; empty if it has no such column. */
  public record Choice(ExportKind kind, String column, String heading) {}

  /** These, with newer choices in the place of older ones for the same column or heading. */
  public ConfirmedColumns with(ExportKind kind, NamedColumns named) {
    List<Choice> newer =
        kind.columns().stream()
            .flatMap(
                column ->
                    named
                        .of(column)
                        .map(heading -> new Choice(kind, column.title(), heading))
                        .stream())
            .toList();
    Stream<Choice> kept =
        choices.stream().filter(old -> newer.stream().noneMatch(choice -> contradict(choice, old)));
    return new ConfirmedColumns(Stream.concat(kept, newer.stream()).toList());
  }

  /**
   * Those that suit a file. A file that lacks a confirmed heading may well have an absent column.
   */
  public NamedColumns of(ExportKind kind, InputFile file) {
    NamedColumns present = named(kind, choice -> !choice.heading().isEmpty());
    ColumnMapping found = kind.open(file, present).mapping();
    boolean sameLayout =
        kind.columns().stream()
            .filter(column -> present.of(column).isPresent())
            .allMatch(found::has);
    return sameLayout ? named(kind, choice -> true) : present;
  }

  private NamedColumns named(ExportKind kind, Predicate<Choice> wanted) {
    return new NamedColumns(
        choices.stream()
            .filter(choice -> choice.kind() == kind && wanted.test(choice))
            .collect(Collectors.toMap(Choice::column, Choice::heading)));
  }

  private static boolean contradict(Choice one, Choice other) {
    return one.kind() == other.kind()
        && (one.column().equals(other.column())
            || (!one.heading().isEmpty() && one.heading().equals(other.heading())));
  }
}
