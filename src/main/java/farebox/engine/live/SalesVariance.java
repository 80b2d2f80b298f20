package farebox.engine.live;

import farebox.engine.demand.CompiledDemand;

/**
 * How far a count of seats strays from its expectation by chance. Parties arrive as a Poisson
 * process, and Anscombe's transform makes their count nearly normal, even where few are expected.
 *
 * @param party the size of the party that an average customer is in
 */
public record SalesVariance(double party) {
  private static final double SHIFT = 3.0 / 8;

  static SalesVariance of(CompiledDemand demand) {
    return new SalesVariance(demand.meanPartyOfACustomer());
  }

  /** The standard deviations by which sales are ahead or, if negative, behind. */
  public double deviation(double sold, double expected) {
    return transformed(sold) - transformed(expected);
  }

  /** The count that lies so many standard deviations from another. */
  public double shifted(double seats, double deviations) {
    double root = Math.max(0, transformed(seats) + deviations) / 2;
    return Math.max(0, party * (root * root - SHIFT));
  }

  private double transformed(double seats) {
    return 2 * Math.sqrt(Math.max(0, seats) / party + SHIFT);
  }
}
