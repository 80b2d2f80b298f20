package farebox.engine.solver.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import farebox.engine.numeric.SolveFailedException;
import java.util.List;
import java.util.stream.IntStream;

/** The simplex of OR-Tools. Its native code is loaded only when a program first needs it. */
enum Glop implements Simplex {
  /** Flips many bounded columns in one step, which suits capacity programs. */
  DUAL("use_dual_simplex: true"),
  PRIMAL("use_dual_simplex: false use_preprocessing: false");

  /** Tighter than the certificate's. */
  private static final String TOLERANCES =
      " primal_feasibility_tolerance: 1e-10 dual_feasibility_tolerance: 1e-10";

  private final String parameters;

  Glop(String parameters) {
    this.parameters = parameters + TOLERANCES;
  }

  @Override
  public String title() {
    return "GLOP (" + this + ")";
  }

  @Override
  public Answer solve(ScaledProgram program) {
    Loader.loadNativeLibraries();
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(model(program))
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .setSolverSpecificParameters(parameters)
                .build());
    if (response == null || response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      throw new SolveFailedException(response == null ? "no answer" : response.getStatus().name());
    }
    return new Answer(
        toArray(response.getVariableValueList()), toArray(response.getDualValueList()));
  }

  private static MPModelProto model(ScaledProgram program) {
    MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(true);
    List<MPConstraintProto.Builder> constraints =
        IntStream.range(0, program.rowCount())
            .mapToObj(row -> MPConstraintProto.newBuilder().setUpperBound(program.limit(row)))
            .toList();
    for (int column = 0; column < program.columnCount(); column++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(0)
              .setUpperBound(program.most(column))
              .setObjectiveCoefficient(program.value(column)));
      int[] rows = program.rows(column);
      for (int at = 0; at < rows.length; at++) {
        constraints.get(rows[at]).addVarIndex(column).addCoefficient(program.uses(column)[at]);
      }
    }
    constraints.forEach(model::addConstraint);
    return model.build();
  }

  private static double[] toArray(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
