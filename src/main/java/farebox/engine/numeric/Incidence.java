package farebox.engine.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which things of one kind touch which of another, as one array of numbers for each. */
public final class Incidence {

  private Incidence() {}

  /** Turns "the columns of each row" into "the rows of each column", ascending. */
  public static int[][] transpose(int[][] rows, int columns) {
    int[] counts = new int[columns];
    for (int[] row : rows) {
      for (int column : row) {
        counts[column]++;
      }
    }
    int[][] transposed = new int[columns][];
    Arrays.setAll(transposed, column -> new int[counts[column]]);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int column : rows[row]) {
        transposed[column][--counts[column]] = row;
      }
    }
    return transposed;
  }

  /**
   * Splits things into the groups that hang together.
   *
   * @param links each ties all of its members together
   * @return the groups, each ascending, in the order of their first members
   */
  public static int[][] components(int count, Iterable<int[]> links) {
    int[] parent = IntStream.range(0, count).toArray();
    for (int[] link : links) {
      for (int member : link) {
        int one = root(parent, link[0]);
        int other = root(parent, member);
        parent[Math.max(one, other)] = Math.min(one, other);
      }
    }
    int[][] roots = new int[count][];
    Arrays.setAll(roots, member -> new int[] {root(parent, member)});
    return Arrays.stream(transpose(roots, count))
        .filter(group -> group.length > 0)
        .toArray(int[][]::new);
  }

  private static int root(int[] parent, int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
