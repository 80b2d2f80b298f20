package farebox.engine.demand;

import farebox.engine.model.Pricing;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * An option with a list of prices. Each step along their efficient frontier adds some weight at a
 * marginal fare, and is worth taking while that fare is above the cost.
 */
final class ListedOffers implements OfferCurve {

  private final Frontier.Step[] steps;

  ListedOffers(double[] ascending, Margin margin, DoubleUnaryOperator weightAt) {
    double[] dearestFirst =
        IntStream.range(0, ascending.length)
            .mapToDouble(rank -> ascending[ascending.length - 1 - rank])
            .toArray();
    double[] weights = Arrays.stream(dearestFirst).map(weightAt).toArray();
    double[] margins = Arrays.stream(dearestFirst).map(margin::at).toArray();
    steps = Frontier.of(dearestFirst, margins, weights).steps().toArray(Frontier.Step[]::new);
  }

  @Override
  public double best(double cost, double smoothing, double[] weights, int option) {
    double earned = 0;
    double weight = 0;
    for (int at = 0; at < steps.length && steps[at].marginalFare() + smoothing > cost; at++) {
      double gain = steps[at].marginalFare() - cost;
      earned += steps[at].extraDemand() * OfferCurve.hinge(gain, smoothing);
      weight += steps[at].extraDemand() * OfferCurve.taken(gain, smoothing);
    }
    weights[option] = weight;
    return earned;
  }

  @Override
  public Mix mixFor(double weight) {
    double dearPrice = Pricing.CLOSED;
    double dearWeight = 0;
    for (Frontier.Step step : steps) {
      if (weight < step.demand()) {
        return new Mix(
            dearPrice,
            dearWeight,
            step.fare(),
            step.demand(),
            Math.max(0, weight - dearWeight) / step.extraDemand());
      }
      dearPrice = step.fare();
      dearWeight = step.demand();
    }
    return Mix.single(dearPrice, dearWeight);
  }
}
