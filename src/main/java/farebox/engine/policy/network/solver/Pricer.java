package farebox.engine.policy.network.solver;

import farebox.engine.policy.Problem;
import java.util.function.BooleanSupplier;

/** A way to find a network's prices. Threads share it. */
public interface Pricer {

  /** Solves with nothing to start from. */
  Solution solve(Problem problem, PriceRange range, BooleanSupplier outOfTime);

  /** Solves again, during sales, from an earlier solution. */
  Solution review(Problem problem, PriceRange range, BooleanSupplier outOfTime, Solution earlier);
}
