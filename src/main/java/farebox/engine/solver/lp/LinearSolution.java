package farebox.engine.solver.lp;

/**
 * A certified optimum of a {@link LinearProgram}.
 *
 * @param amounts by column
 * @param duals by row: the value of one more unit of its limit, zero or more
 */
public record LinearSolution(double objective, double[] amounts, double[] duals) {}
