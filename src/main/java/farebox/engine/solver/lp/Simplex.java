package farebox.engine.solver.lp;

/** A solver of linear programs, whose word is not taken until it passes the {@link Certificate}. */
interface Simplex {

  /** What a solver claims to be optimal: amounts by column and duals by row. */
  record Answer(double[] amounts, double[] duals) {}

  String title();

  /**
   * Solves a program.
   *
   * @throws SolveFailedException if the solver itself admits that it failed
   */
  Answer solve(ScaledProgram program);
}
