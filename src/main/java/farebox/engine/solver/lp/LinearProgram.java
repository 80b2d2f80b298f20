package farebox.engine.solver.lp;

import farebox.engine.numeric.SolveFailedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A linear program in the form that revenue management needs: choose amounts between 0 and a most,
 * for the greatest value, so that each row's use stays within its limit. Limits are zero or more,
 * so doing nothing is always feasible. Columns may be added between solves.
 */
public final class LinearProgram {

  /** The most of a column that only its rows hold back. */
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Beyond these sizes GLOP is so much faster than ojAlgo that loading it pays. */
  private static final int MAX_OJALGO_ROWS = 200;

  private static final long MAX_OJALGO_CELLS = 200_000;

  /**
   * One amount to choose.
   *
   * @param value what one unit earns
   * @param rows the rows that it uses, each once
   * @param uses how much of each of those one unit takes
   */
  record Column(double value, double most, int[] rows, double[] uses) {}

  private final List<Double> limits = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** The uses of the last column that took one unit of each row. The next one often shares them. */
  private double[] ones = {};

  /** Adds a row and returns its number, counted from 0. */
  public int addRow(double limit) {
    if (!(limit >= 0 && Double.isFinite(limit))) {
      throw new IllegalArgumentException("A row's limit must be zero or more, not " + limit);
    }
    limits.add(limit);
    return limits.size() - 1;
  }

  /** Adds a column that takes one unit of each of its rows, and returns its number. */
  public int addColumn(double value, double most, int[] rows) {
    if (ones.length != rows.length) {
      ones = new double[rows.length];
      Arrays.fill(ones, 1);
    }
    return addColumn(value, most, rows, ones);
  }

  /** Adds a column and returns its number. Its arrays are kept, not copied. */
  public int addColumn(double value, double most, int[] rows, double[] uses) {
    if (!Double.isFinite(value) || !(most >= 0)) {
      throw new IllegalArgumentException("A column of value " + value + " and most " + most);
    }
    columns.add(new Column(value, most, rows, uses));
    return columns.size() - 1;
  }

  /**
   * Finds an optimum and proves that it is one. The same program always gives the same answer, and
   * so does one whose values are all a multiple of this one's.
   *
   * @throws SolveFailedException if no solver's answer passes the {@link Certificate}
   */
  public LinearSolution solve() {
    boolean small =
        limits.size() <= MAX_OJALGO_ROWS
            && (long) limits.size() * columns.size() <= MAX_OJALGO_CELLS;
    List<Simplex> solvers = new ArrayList<>();
    if (small
        && !limits.isEmpty()
        && columns.stream().allMatch(column -> column.most() < UNLIMITED)) {
      solvers.add(new DualSimplex());
    }
    if (small) {
      solvers.add(new OjAlgoSimplex());
    }
    solvers.addAll(List.of(Glop.DUAL, Glop.PRIMAL));
    return solveWith(solvers);
  }

  /** Takes the first answer that passes. */
  LinearSolution solveWith(List<Simplex> solvers) {
    var scaled =
        new ScaledProgram(limits.stream().mapToDouble(Double::doubleValue).toArray(), columns);
    if (scaled.earnsNothing()) {
      return new LinearSolution(0, new double[columns.size()], new double[limits.size()]);
    }
    List<String> flaws = new ArrayList<>();
    for (Simplex solver : solvers) {
      try {
        return scaled.inMoney(Certificate.check(scaled, solver.solve(scaled)));
      } catch (SolveFailedException e) {
        flaws.add(solver.title() + ": " + e.getMessage());
      }
    }
    throw new SolveFailedException(
        "A linear program of %d rows and %d columns has no certified optimum (%s)."
            .formatted(limits.size(), columns.size(), String.join("; ", flaws)));
  }
}
