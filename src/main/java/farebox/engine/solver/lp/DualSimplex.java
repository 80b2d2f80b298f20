package farebox.engine.solver.lp;

import farebox.engine.numeric.SolveFailedException;
import java.util.Arrays;

/**
 * The dual simplex for a few rows and many bounded columns, which a simulation solves thousands of
 * times. It starts by selling everything, and raises the dual of an overfull row until the row
 * fits. All the columns that this prices out drop in one step (the long-step ratio test), where a
 * general solver takes a step for each.
 *
 * <p>It answers only if the amounts and the duals are unique. Ties are left to the general solver,
 * so that a plan does not depend on which of the two was used.
 *
 * <p>Variables are the columns and then a slack for each row. The tableau is dense.
 */
final class DualSimplex implements Simplex {

  private static final double ZERO = 1e-10;
  private static final double TIE = 1e-8;
  private static final int STEPS_PER_ROW = 50;

  /** Room for more variables than a small program has. */
  private static final long VARIABLE_BITS = (1 << 18) - 1;

  @Override
  public String title() {
    return "the dual simplex";
  }

  @Override
  public Answer solve(ScaledProgram program) {
    var tableau = new Tableau(program);
    for (int step = 0; step <= STEPS_PER_ROW * program.rowCount(); step++) {
      int row = tableau.mostInfeasibleRow();
      if (row < 0) {
        return tableau.answer();
      }
      tableau.repair(row);
    }
    throw new SolveFailedException("it cycles");
  }

  private static final class Tableau {
    private final int columns;
    private final double[][] rows;

    /** By row: its basic variable. */
    private final int[] basis;

    /** By variable. One outside the basis is at 0 or at its most. */
    private final double[] amount;

    private final double[] most;
    private final double[] margin;
    private final boolean[] basic;

    /** Each is a loss with its variable's number in the last bits, so that they sort as numbers. */
    private final long[] candidates;

    Tableau(ScaledProgram program) {
      columns = program.columnCount();
      int variables = columns + program.rowCount();
      rows = new double[program.rowCount()][variables];
      basis = new int[rows.length];
      amount = new double[variables];
      most = new double[variables];
      margin = new double[variables];
      basic = new boolean[variables];
      candidates = new long[variables];
      for (int row = 0; row < rows.length; row++) {
        int slack = columns + row;
        basis[row] = slack;
        basic[slack] = true;
        rows[row][slack] = 1;
        amount[slack] = program.limit(row);
        most[slack] = LinearProgram.UNLIMITED;
      }
      for (int column = 0; column < columns; column++) {
        most[column] = program.most(column);
        margin[column] = program.value(column);
        int[] used = program.rows(column);
        for (int at = 0; at < used.length; at++) {
          rows[used[at]][column] = program.uses(column)[at];
        }
        if (margin[column] > 0) {
          move(column, most[column]);
        }
      }
    }

    /** Moves a variable outside the basis, and the basic ones with it. */
    private void move(int variable, double to) {
      double change = to - amount[variable];
      amount[variable] = to;
      for (int row = 0; row < rows.length; row++) {
        amount[basis[row]] -= change * rows[row][variable];
      }
    }

    /** The row whose basic variable is furthest beyond a bound, or −1 if none is. */
    int mostInfeasibleRow() {
      int worst = -1;
      double furthest = ZERO;
      for (int row = 0; row < rows.length; row++) {
        int variable = basis[row];
        double beyond = Math.max(-amount[variable], amount[variable] - most[variable]);
        if (beyond > furthest) {
          furthest = beyond;
          worst = row;
        }
      }
      return worst;
    }

    /** Brings a row's basic variable to its bound, by the changes that lose least. */
    void repair(int row) {
      int leaving = basis[row];
      double bound = amount[leaving] < 0 ? 0 : most[leaving];
      int count = findCandidates(rows[row], Math.signum(bound - amount[leaving]));
      for (int at = 0; at < count; at++) {
        int next = (int) (candidates[at] & VARIABLE_BITS);
        double needed = (amount[leaving] - bound) / rows[row][next];
        if (Math.abs(needed) <= most[next] + ZERO) {
          move(next, amount[next] + needed);
          amount[leaving] = bound;
          pivot(row, next);
          return;
        }
        move(next, most[next] - amount[next]);
      }
      throw new SolveFailedException("a row cannot be made to fit");
    }

    /** Lists the variables that can move a row's basic one in a direction, cheapest first. */
    private int findCandidates(double[] row, double direction) {
      int count = 0;
      for (int variable = 0; variable < row.length; variable++) {
        double help = direction * (amount[variable] > 0 ? row[variable] : -row[variable]);
        if (!basic[variable] && help > ZERO) {
          long loss = Double.doubleToRawLongBits(Math.abs(margin[variable]) / help);
          candidates[count++] = (loss & ~VARIABLE_BITS) | variable;
        }
      }
      Arrays.sort(candidates, 0, count);
      return count;
    }

    private void pivot(int row, int entering) {
      double[] chosen = rows[row];
      double divisor = chosen[entering];
      for (int variable = 0; variable < chosen.length; variable++) {
        chosen[variable] /= divisor;
      }
      for (int other = 0; other < rows.length; other++) {
        if (other != row) {
          eliminate(rows[other], chosen, entering);
        }
      }
      eliminate(margin, chosen, entering);
      basic[basis[row]] = false;
      basic[entering] = true;
      basis[row] = entering;
    }

    private static void eliminate(double[] target, double[] chosen, int entering) {
      double factor = target[entering];
      if (factor != 0) {
        for (int variable = 0; variable < target.length; variable++) {
          target[variable] -= factor * chosen[variable];
        }
      }
    }

    Answer answer() {
      for (int variable = 0; variable < amount.length; variable++) {
        double room = Math.min(amount[variable], most[variable] - amount[variable]);
        if ((basic[variable] ? room : Math.abs(margin[variable])) < TIE) {
          throw new SolveFailedException("there may be several optima");
        }
      }
      double[] duals = new double[rows.length];
      Arrays.setAll(duals, row -> -margin[columns + row]);
      return new Answer(Arrays.copyOf(amount, columns), duals);
    }
  }
}
