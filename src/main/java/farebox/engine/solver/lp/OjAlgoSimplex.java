package farebox.engine.solver.lp;

import farebox.engine.numeric.SolveFailedException;
import java.util.Arrays;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The simplex of ojAlgo, for small programs. It is called directly, not through ojAlgo's modelling
 * layer, whose presolve drops the duals of some rows.
 */
final class OjAlgoSimplex implements Simplex {

  /** Far more than any solve needs. A count, unlike a time-out, is the same on every machine. */
  private static final int STEPS_PER_COLUMN = 50;

  @Override
  public String title() {
    return "ojAlgo";
  }

  @Override
  public Answer solve(ScaledProgram program) {
    try {
      return run(program);
    } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
      throw new SolveFailedException(e.toString());
    }
  }

  private static Answer run(ScaledProgram program) {
    int columns = program.columnCount();
    double[] costs = new double[columns];
    double[] mosts = new double[columns];
    double[][] matrix = new double[program.rowCount()][columns];
    for (int column = 0; column < columns; column++) {
      costs[column] = -program.value(column);
      mosts[column] = program.most(column);
      int[] rows = program.rows(column);
      for (int at = 0; at < rows.length; at++) {
        matrix[rows[at]][column] = program.uses(column)[at];
      }
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    for (int row = 0; row < matrix.length; row++) {
      builder.inequality(program.limit(row), matrix[row]);
    }
    builder.lower(new double[columns]).upper(mosts);
    var options = new Optimisation.Options();
    options.linear().dual();
    options.sparse = false;
    options.iterations_abort = STEPS_PER_COLUMN * (columns + matrix.length);
    LinearSolver solver = builder.build(options);
    Optimisation.Result result = solver.solve();
    if (!result.getState().isOptimal()) {
      throw new SolveFailedException(result.getState().name());
    }
    double[] duals = new double[matrix.length];
    Arrays.setAll(duals, solver::getDualMultiplier);
    return new Answer(Arrays.copyOf(result.toRawCopy1D(), columns), duals);
  }
}
