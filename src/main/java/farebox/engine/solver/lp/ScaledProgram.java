package farebox.engine.solver.lp;

import farebox.engine.solver.lp.LinearProgram.Column;
import java.util.Arrays;
import java.util.List;

/**
 * A linear program with the currency taken out: its values are shares of the greatest. They are
 * rounded to 12 digits, so that a solver meets the very same numbers at any scale of the currency
 * and breaks ties the same way.
 */
final class ScaledProgram {

  private static final int DROPPED_BITS = 13;

  private final double[] limits;
  private final List<Column> columns;
  private final double unit;
  private final double[] values;

  ScaledProgram(double[] limits, List<Column> columns) {
    this.limits = limits;
    this.columns = columns;
    double greatest = 0;
    for (Column column : columns) {
      greatest = column.most() > 0 && column.value() > greatest ? column.value() : greatest;
    }
    unit = greatest;
    values = new double[columns.size()];
    for (int at = 0; at < values.length && unit > 0; at++) {
      Column column = columns.get(at);
      values[at] = column.most() > 0 ? rounded(column.value() / unit) : 0;
    }
  }

  private static double rounded(double value) {
    long bits = Double.doubleToRawLongBits(value) + (1L << (DROPPED_BITS - 1));
    return Double.longBitsToDouble(bits >>> DROPPED_BITS << DROPPED_BITS);
  }

  boolean earnsNothing() {
    return unit <= 0;
  }

  int rowCount() {
    return limits.length;
  }

  double limit(int row) {
    return limits[row];
  }

  int columnCount() {
    return values.length;
  }

  double value(int column) {
    return values[column];
  }

  double most(int column) {
    return columns.get(column).most();
  }

  int[] rows(int column) {
    return columns.get(column).rows();
  }

  double[] uses(int column) {
    return columns.get(column).uses();
  }

  LinearSolution inMoney(Simplex.Answer answer) {
    double objective = 0;
    for (int column = 0; column < values.length; column++) {
      objective += columns.get(column).value() * answer.amounts()[column];
    }
    double[] duals = Arrays.stream(answer.duals()).map(dual -> dual * unit).toArray();
    return new LinearSolution(objective, answer.amounts(), duals);
  }
}
