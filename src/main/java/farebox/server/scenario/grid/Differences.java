package farebox.server.scenario.grid;

import farebox.format.table.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what differs between two versions of a scenario. The order of rows does not count. */
public final class Differences {
  private final Grid before;
  private final Grid after;
  private final List<Change> changes = new ArrayList<>();

  private Differences(Grid before, Grid after) {
    this.before = before;
    this.after = after;
  }

  /** Table by table: the changed and the added rows in their order, then the removed. */
  public static List<Change> between(List<Grid> before, List<Grid> after) {
    return IntStream.range(0, before.size())
        .filter(table -> !before.get(table).holdsTheSameAs(after.get(table)))
        .mapToObj(table -> new Differences(before.get(table), after.get(table)).find())
        .flatMap(List::stream)
        .toList();
  }

  private List<Change> find() {
    List<Heading> headings =
        Grid.headingsOf(
            after.table(), column -> Math.max(before.widthOf(column), after.widthOf(column)));
    Map<RowKey, Integer> unmatched = before.rowsByKey();
    after
        .rowsByKey()
        .forEach(
            (key, row) -> {
              Integer earlier = unmatched.remove(key);
              if (earlier == null) {
                add(Change.Kind.ADDED, key, "", Cell.blank(), told(after, row));
              } else {
                compare(key, earlier, row, headings);
              }
            });
    unmatched.forEach(
        (key, row) -> add(Change.Kind.REMOVED, key, "", told(before, row), Cell.blank()));
    return changes;
  }

  private void compare(RowKey key, int earlier, int later, List<Heading> headings) {
    for (Heading heading : headings) {
      Cell was = before.cell(earlier, heading);
      Cell is = after.cell(later, heading);
      if (!was.equals(is)) {
        add(Change.Kind.CHANGED, key, heading.name(), was, is);
      }
    }
  }

  private void add(Change.Kind kind, RowKey key, String column, Cell was, Cell is) {
    changes.add(new Change(kind, after.table().title(), key, column, was, is));
  }

  private static Cell told(Grid grid, int row) {
    return Cell.of(
        grid.headings().stream()
            .skip(RowKey.widthIn(grid.table()))
            .filter(heading -> !grid.cell(row, heading).isBlank())
            .map(heading -> heading.name() + ": " + grid.cell(row, heading).text())
            .collect(Collectors.joining(", ")));
  }
}
