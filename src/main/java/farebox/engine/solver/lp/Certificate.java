package farebox.engine.solver.lp;

import farebox.engine.numeric.SolveFailedException;

/**
 * Proves an answer optimal without trusting its solver: the amounts are feasible, the duals are not
 * negative, and the ceiling that the duals put on any solution is what the amounts earn. The
 * comparisons are written so that a NaN fails them.
 */
final class Certificate {

  private static final double TOLERANCE = 1e-7;

  /** Keeps the gap's tolerance above rounding error where the optimum is zero. */
  private static final double MIN_OBJECTIVE = 1e-4;

  private Certificate() {}

  /**
   * The answer, with rounding errors beyond its bounds cut off.
   *
   * @throws SolveFailedException if it is not optimal
   */
  static Simplex.Answer check(ScaledProgram program, Simplex.Answer answer) {
    double[] amounts = new double[program.columnCount()];
    double[] duals = new double[program.rowCount()];
    require(
        answer.amounts().length == amounts.length && answer.duals().length == duals.length,
        "amounts or duals are missing");
    for (int column = 0; column < amounts.length; column++) {
      amounts[column] =
          within(answer.amounts()[column], program.most(column), "an amount is out of bounds");
    }
    for (int row = 0; row < duals.length; row++) {
      duals[row] = within(answer.duals()[row], Double.MAX_VALUE, "a dual is negative");
    }
    requireFeasible(program, amounts);
    requireNoGap(program, amounts, duals);
    return new Simplex.Answer(amounts, duals);
  }

  private static double within(double number, double most, String flaw) {
    double cut = Math.max(0, Math.min(most, number));
    require(Math.abs(number - cut) <= TOLERANCE * (1 + cut), flaw);
    return cut;
  }

  private static void requireFeasible(ScaledProgram program, double[] amounts) {
    double[] used = new double[program.rowCount()];
    double[] size = new double[program.rowCount()];
    for (int column = 0; column < amounts.length; column++) {
      int[] rows = program.rows(column);
      double[] uses = program.uses(column);
      for (int at = 0; at < rows.length; at++) {
        used[rows[at]] += uses[at] * amounts[column];
        size[rows[at]] += Math.abs(uses[at]) * amounts[column];
      }
    }
    for (int row = 0; row < used.length; row++) {
      require(
          used[row] - program.limit(row) <= TOLERANCE * (1 + size[row]), "a row is over its limit");
    }
  }

  private static void requireNoGap(ScaledProgram program, double[] amounts, double[] duals) {
    double earned = 0;
    double ceiling = 0;
    for (int row = 0; row < duals.length; row++) {
      ceiling += program.limit(row) * duals[row];
    }
    for (int column = 0; column < amounts.length; column++) {
      earned += program.value(column) * amounts[column];
      double margin = margin(program, column, duals);
      if (program.most(column) == LinearProgram.UNLIMITED) {
        require(margin <= TOLERANCE, "an unlimited column could earn more");
      } else {
        ceiling += program.most(column) * Math.max(0, margin);
      }
    }
    require(
        Math.abs(ceiling - earned) <= TOLERANCE * Math.max(MIN_OBJECTIVE, earned),
        "the duality gap is open");
  }

  private static double margin(ScaledProgram program, int column, double[] duals) {
    double margin = program.value(column);
    int[] rows = program.rows(column);
    double[] uses = program.uses(column);
    for (int at = 0; at < rows.length; at++) {
      margin -= uses[at] * duals[rows[at]];
    }
    return margin;
  }

  private static void require(boolean holds, String flaw) {
    if (!holds) {
      throw new SolveFailedException(flaw);
    }
  }
}
