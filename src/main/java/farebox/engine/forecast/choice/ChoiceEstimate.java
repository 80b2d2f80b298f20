package farebox.engine.forecast.choice;

import java.util.Map;

/**
 * A fitted multinomial logit.
 *
 * @param coefficients by attribute, in the order of the columns
 * @param nullLogLikelihood that of choosing at random
 */
public record ChoiceEstimate(
    Map<String, Coefficient> coefficients,
    double logLikelihood,
    double nullLogLikelihood,
    int observations) {
  public record Coefficient(double value, double standardError) {}
}
