package farebox.server.scenario.grid;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Brings together two people's changes to one revision. Rows are matched by their keys. */
public final class Merge {
  private Merge() {}

  /** Two changes that cannot both stand. */
  public record Clash(Change mine, Change theirs) {}

  private record Place(String table, RowKey row) {
    static Place of(Change change) {
      return new Place(change.table(), change.row());
    }
  }

  /** The cells that both changed differently, and the rows that one changed and one removed. */
  public static List<Clash> clashes(List<Change> mine, List<Change> theirs) {
    Map<Place, List<Change>> theirsByRow =
        theirs.stream().collect(Collectors.groupingBy(Place::of));
    return mine.stream()
        .flatMap(
            own ->
                theirsByRow.getOrDefault(Place.of(own), List.of()).stream()
                    .filter(other -> contradict(own, other))
                    .map(other -> new Clash(own, other)))
        .toList();
  }

  private static boolean contradict(Change one, Change other) {
    boolean overlap =
        one.column().isEmpty() || other.column().isEmpty() || one.column().equals(other.column());
    return overlap && !(one.kind() == other.kind() && one.after().equals(other.after()));
  }

  /** Makes one grid's edits in another. An edited row that is gone from there comes back whole. */
  static void replay(EditedGrid from, EditedGrid to) {
    List<RowKey> keys = List.copyOf(from.saved().rowsByKey().keySet());
    Map<RowKey, Integer> targets = to.saved().rowsByKey();
    List<Heading> headings = from.headings();
    int above = 0;
    for (int row : from.rows()) {
      Integer target = from.isNew(row) ? null : targets.get(keys.get(row - 1));
      if (target != null) {
        to.setRemoved(target, from.isRemoved(row));
        above = target;
      }
      if (from.isTouched(row) && !from.isRemoved(row)) {
        above = target == null ? to.addBelow(above) : target;
        for (Heading heading : headings) {
          if (target == null || from.isChanged(row, heading)) {
            to.type(above, heading, from.text(row, heading));
          }
        }
      }
    }
  }
}
