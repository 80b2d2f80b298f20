package farebox.engine.forecast.exposure;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The rows of a table, sorted by counting into their travel days, and in the table's order. */
final class RowsByDay {
  private final int[] starts;
  private final int[] rows;

  /** Leaves out the rows whose day is not among the first {@code days}. */
  RowsByDay(int size, int days, IntUnaryOperator dayOfRow) {
    starts = new int[days + 1];
    for (int row = 0; row < size; row++) {
      int day = dayOfRow.applyAsInt(row);
      if (day >= 0 && day < days) {
        starts[day + 1]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    rows = new int[starts[days]];
    int[] next = starts.clone();
    for (int row = 0; row < size; row++) {
      int day = dayOfRow.applyAsInt(row);
      if (day >= 0 && day < days) {
        rows[next[day]++] = row;
      }
    }
  }

  int[] on(int day) {
    return day < 0 || day + 1 >= starts.length
        ? new int[0]
        : Arrays.copyOfRange(rows, starts[day], starts[day + 1]);
  }
}
