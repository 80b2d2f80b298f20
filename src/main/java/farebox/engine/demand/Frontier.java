package farebox.engine.demand;

import java.util.ArrayList;
import java.util.List;

/**
 * The efficient frontier of a product's fares, and their transformation (Fiig et al. 2010).
 *
 * <p>Plot each fare as the seats it would sell against what they would earn. Only the corners of
 * the upper hull, up to its peak, are worth offering. Stepping down from one corner to the next
 * sells extra seats, which earn less than their fare since everyone else now pays less too. Each
 * step thus acts as a product of its own, with independent demand, at that marginal fare.
 *
 * @param steps dearest first; their marginal fares fall, and are all above zero
 */
public record Frontier(List<Step> steps) {

  /** A fare that is within this share of the line between its neighbours is no corner. */
  private static final double STRAIGHT = 1e-9;

  /**
   * An efficient fare.
   *
   * @param fareClass its place among all the product's fares, 0 being the dearest
   * @param margin what the operator keeps of the fare
   * @param demand all who would pay it
   * @param extraDemand those of them who would not pay the efficient fare above it
   * @param marginalFare what each of those adds to the revenue
   */
  public record Step(
      int fareClass,
      double fare,
      double margin,
      double demand,
      double extraDemand,
      double marginalFare) {

    private static final Step CLOSED = new Step(-1, 0, 0, 0, 0, 0);

    public double revenue() {
      return margin * demand;
    }

    private Step downTo(int lowerClass, double lowerFare, double lowerMargin, double moreDemand) {
      double extra = moreDemand - demand;
      double marginal = lowerMargin - (margin - lowerMargin) * demand / extra;
      return new Step(lowerClass, lowerFare, lowerMargin, moreDemand, extra, marginal);
    }
  }

  /**
   * Finds the frontier.
   *
   * @param fares dearest first
   * @param demand for each fare, all who would pay at least that
   */
  public static Frontier of(double[] fares, double[] demand) {
    return of(fares, fares, demand);
  }

  /** The same where the operator keeps only a margin of each fare. */
  public static Frontier of(double[] fares, double[] margins, double[] demand) {
    List<Step> hull = new ArrayList<>(List.of(Step.CLOSED));
    for (int fareClass = 0; fareClass < fares.length; fareClass++) {
      Step last = hull.get(hull.size() - 1);
      if (margins[fareClass] * demand[fareClass] <= last.revenue() * (1 + STRAIGHT)) {
        continue;
      }
      Step next = last.downTo(fareClass, fares[fareClass], margins[fareClass], demand[fareClass]);
      while (hull.size() > 1 && next.marginalFare() >= last.marginalFare() * (1 - STRAIGHT)) {
        hull.remove(hull.size() - 1);
        last = hull.get(hull.size() - 1);
        next = last.downTo(fareClass, fares[fareClass], margins[fareClass], demand[fareClass]);
      }
      hull.add(next);
    }
    return new Frontier(List.copyOf(hull.subList(1, hull.size())));
  }
}
