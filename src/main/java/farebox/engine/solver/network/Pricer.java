package farebox.engine.solver.network;

import farebox.engine.method.Problem;
import java.util.function.BooleanSupplier;

/** A way to find a network's prices. Threads share it. */
public interface Pricer {

  /** Solves with nothing to start from. */
  NetworkSolution solve(Problem problem, PriceBounds range, BooleanSupplier outOfTime);

  /** Solves again, during sales, from an earlier solution. */
  NetworkSolution review(
      Problem problem, PriceBounds range, BooleanSupplier outOfTime, NetworkSolution earlier);
}
