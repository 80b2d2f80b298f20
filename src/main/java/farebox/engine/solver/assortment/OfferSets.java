package farebox.engine.solver.assortment;

/** The offers that one market can make in one period. Threads share it. */
public sealed interface OfferSets permits EnumeratedOfferSets, SearchedOfferSets {

  /**
   * Finds the offer with the greatest margin. A tie goes to the one with more revenue.
   *
   * @param routeCosts none negative
   * @param best filled with it
   */
  void findBest(double[] routeCosts, OfferSet best);

  /**
   * Works out the greatest margin for many sets of costs at once.
   *
   * @param routeCosts by route, and then by case
   * @param margins filled for the first {@code cases}
   */
  void bestMargins(double[][] routeCosts, int cases, double[] margins);

  /** The best margin against a cost that all routes share. */
  Thresholds thresholds();
}
