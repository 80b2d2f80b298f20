package farebox.engine.solver.dp;

import java.util.function.IntUnaryOperator;

/** What the seats of some resources are expected to earn. Immutable. */
public interface BlockValue {

  int[] resources();

  /**
   * The value that is lost, from the end of the step under way, if seats are sold now.
   *
   * @param route the resources that are sold, each of which has that many seats left
   */
  double loss(int period, double daysLeft, IntUnaryOperator seatsLeft, int[] route, int sold);

  /** How many numbers it holds. */
  long storedValues();
}
