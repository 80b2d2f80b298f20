package farebox.engine.forecast.choice;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fits a multinomial logit by maximum likelihood (McFadden), with Newton's method. Standard errors
 * come from the inverse of the information at the maximum.
 *
 * <p>The maximum exists unless columns are collinear or separate the chosen from the rest. Under
 * separation the likelihood levels off while Newton's step stays long, and the step names the
 * columns.
 */
public final class ChoiceEstimator {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 30;
  private static final double RISE_LEFT = 1e-10;
  private static final double LONG_STEP = 1e-2;

  /** The share of a column's variance that the columns before it must leave unexplained. */
  private static final double OWN_VARIANCE = 1e-9;

  private final List<String> names;
  private final ChoiceLikelihood likelihood;

  private ChoiceEstimator(Choices choices) {
    names = choices.attributes();
    likelihood = new ChoiceLikelihood(choices);
  }

  /** Throws {@link InvalidInputException}, naming the column, where there is no estimate. */
  public static ChoiceEstimate estimate(Choices choices) {
    return new ChoiceEstimator(choices).maximise(choices.observations().size());
  }

  private ChoiceEstimate maximise(int observations) {
    RealVector coefficients = new ArrayRealVector(names.size());
    ChoiceLikelihood.Point point = likelihood.at(coefficients);
    double atRandom = point.value();
    for (int column = 0; column < names.size(); column++) {
      requireOwnVariation(column, point.information());
    }
    IntStream.range(0, names.size()).forEach(this::requireOverlap);
    RealVector step = coefficients;
    for (int count = 0; count < MAX_STEPS; count++) {
      Optional<DecompositionSolver> solver = solver(point.information());
      if (solver.isEmpty()) {
        break;
      }
      step = solver.get().solve(point.gradient());
      if (step.dotProduct(point.gradient()) < RISE_LEFT * Math.max(1, -point.value() / 1e3)) {
        if (step.getLInfNorm() > LONG_STEP) {
          break;
        }
        return new ChoiceEstimate(
            unscaled(coefficients.add(step), solver.get().getInverse()),
            point.value(),
            atRandom,
            observations);
      }
      ChoiceLikelihood.Point next = likelihood.at(coefficients.add(step));
      for (int halvings = 0;
          !(next.value() >= point.value()) && halvings < MAX_HALVINGS;
          halvings++) {
        step = step.mapDivide(2);
        next = likelihood.at(coefficients.add(step));
      }
      coefficients = coefficients.add(step);
      point = next;
    }
    throw new InvalidInputException(
        columns(step, 0.05),
        "Together these predict some choices perfectly, so their coefficients grow without end.",
        "Remove one of them, or add observations that go against them.");
  }

  private static Optional<DecompositionSolver> solver(RealMatrix information) {
    try {
      return Optional.of(new CholeskyDecomposition(information, 1e-9, 0).getSolver());
    } catch (MathIllegalArgumentException singular) {
      return Optional.empty();
    }
  }

  private void requireOwnVariation(int column, RealMatrix information) {
    if (likelihood.scale(column) == 0) {
      throw fault(
          column,
          "It is the same for all alternatives of each observation, so it cannot explain a choice.",
          "Remove it, or give it for one alternative only and 0 for the others.");
    }
    if (column > 0) {
      RealVector shared = information.getColumnVector(column).getSubVector(0, column);
      RealVector weights =
          solver(information.getSubMatrix(0, column - 1, 0, column - 1))
              .orElseThrow()
              .solve(shared);
      if (weights.dotProduct(shared) > (1 - OWN_VARIANCE) * information.getEntry(column, column)) {
        throw fault(
            column,
            "It is collinear with "
                + columns(weights, 1e-4)
                + ", so their effects cannot be told apart.",
            "Remove one of them. Among constants, one alternative must go without.");
      }
    }
  }

  private void requireOverlap(int column) {
    boolean alwaysHighest = likelihood.differences(column).allMatch(difference -> difference <= 0);
    if (alwaysHighest || likelihood.differences(column).allMatch(difference -> difference >= 0)) {
      throw fault(
          column,
          "The chosen alternative always has its "
              + (alwaysHighest ? "highest" : "lowest")
              + " value, so it separates the choices and its coefficient grows without end.",
          "Remove it, or add observations that go against it.");
    }
  }

  private InvalidInputException fault(int column, String cause, String remedy) {
    return new InvalidInputException("column " + Wording.quoted(names.get(column)), cause, remedy);
  }

  /** The columns whose weight is at least a share of the largest. */
  private String columns(RealVector weights, double share) {
    List<String> named =
        IntStream.range(0, weights.getDimension())
            .filter(column -> Math.abs(weights.getEntry(column)) >= share * weights.getLInfNorm())
            .mapToObj(column -> Wording.quoted(names.get(column)))
            .toList();
    return (named.size() == 1 ? "column " : "columns ") + String.join(", ", named);
  }

  private Map<String, ChoiceEstimate.Coefficient> unscaled(
      RealVector coefficients, RealMatrix covariance) {
    Map<String, ChoiceEstimate.Coefficient> byName = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      double scale = likelihood.scale(column);
      byName.put(
          names.get(column),
          new ChoiceEstimate.Coefficient(
              coefficients.getEntry(column) / scale,
              Math.sqrt(covariance.getEntry(column, column)) / scale));
    }
    return byName;
  }
}
