package farebox.engine.demand;

import farebox.engine.model.Pricing;

/**
 * A logit option that may take any price in a range. Its best is {@code 1 / sensitivity} above the
 * price whose margin just covers the cost.
 */
record RangeOffers(
    double attraction,
    double sensitivity,
    double lowest,
    double highest,
    Margin margin,
    double leastWeight,
    double greatestWeight)
    implements OfferCurve {

  RangeOffers(double attraction, double sensitivity, double lowest, double highest, Margin margin) {
    this(
        attraction,
        sensitivity,
        lowest,
        highest,
        margin,
        Double.isFinite(highest) ? Logit.weight(attraction - sensitivity * highest) : 0,
        Logit.weight(attraction - sensitivity * lowest));
  }

  @Override
  public double best(double cost, double smoothing, double[] weights, int option) {
    if (cost == Double.POSITIVE_INFINITY) {
      weights[option] = 0;
      return 0;
    }
    double price = Logit.bestPrice(margin.priceFor(cost), sensitivity, lowest, highest);
    double weight = weightAt(price);
    double gain = margin.at(price) - cost;
    if (gain > smoothing) {
      weights[option] = weight;
      return weight * gain;
    }
    double span = Math.min(smoothing, margin.share() / sensitivity);
    weights[option] = weight * OfferCurve.taken(gain, span);
    return weight * OfferCurve.hinge(gain, span);
  }

  @Override
  public Mix mixFor(double weight) {
    if (weight <= 0) {
      return Mix.single(Pricing.CLOSED, 0);
    }
    if (weight <= leastWeight || sensitivity == 0) {
      return new Mix(Pricing.CLOSED, 0, highest, leastWeight, Math.min(1, weight / leastWeight));
    }
    return Mix.single(priceAt(weight), weight);
  }

  @Override
  public double priceFor(double weight) {
    return weight > leastWeight && sensitivity != 0 ? priceAt(weight) : mixFor(weight).mainPrice();
  }

  @Override
  public double nearestWeight(double weight) {
    if (weight > leastWeight && sensitivity != 0) {
      return weight < greatestWeight ? weight : greatestWeight;
    }
    return mixFor(weight).mainWeight();
  }

  private double priceAt(double weight) {
    double price = (attraction - Math.log(weight)) / sensitivity;
    return price < lowest ? lowest : price > highest ? highest : price;
  }

  private double weightAt(double price) {
    return Logit.weight(attraction - sensitivity * price);
  }
}
