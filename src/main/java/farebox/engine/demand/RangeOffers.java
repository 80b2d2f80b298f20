package farebox.engine.demand;

import farebox.engine.model.Pricing;

/**
 * A logit option that may take any price in a range. Its best is {@code cost + 1 / sensitivity}.
 */
record RangeOffers(double attraction, double sensitivity, double lowest, double highest)
    implements OfferCurve {

  @Override
  public double best(double cost, double smoothing, double[] weights, int option) {
    if (cost == Double.POSITIVE_INFINITY) {
      weights[option] = 0;
      return 0;
    }
    double price = Logit.bestPrice(cost, sensitivity, lowest, highest);
    double weight = weightAt(price);
    double span = Math.min(smoothing, 1 / sensitivity);
    weights[option] = weight * OfferCurve.taken(price - cost, span);
    return weight * OfferCurve.hinge(price - cost, span);
  }

  @Override
  public Mix mixFor(double weight) {
    if (weight <= 0) {
      return Mix.single(Pricing.CLOSED, 0);
    }
    double least = Double.isFinite(highest) ? weightAt(highest) : 0;
    if (weight <= least || sensitivity == 0) {
      return new Mix(Pricing.CLOSED, 0, highest, least, Math.min(1, weight / least));
    }
    double price =
        Math.max(lowest, Math.min(highest, (attraction - Math.log(weight)) / sensitivity));
    return Mix.single(price, weight);
  }

  private double weightAt(double price) {
    return Logit.weight(attraction - sensitivity * price);
  }
}
