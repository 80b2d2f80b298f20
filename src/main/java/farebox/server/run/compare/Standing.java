package farebox.server.run.compare;

import farebox.engine.run.Headline;
import farebox.engine.simulation.Estimate;
import farebox.server.run.Run;
import farebox.server.run.view.Entry;

/**
 * One policy of one run among several runs. Its field names are a JSON contract.
 *
 * @param differenceToBest its profit less the highest in its currency
 * @param withinNoise whether that difference's 95 % interval holds zero
 */
public record Standing(
    long run,
    String runName,
    String currency,
    Headline result,
    boolean best,
    Estimate differenceToBest,
    boolean withinNoise) {

  static Standing of(CompareView.Side side, Entry entry, CompareView.Side leader) {
    Headline result = entry.result();
    Headline best = leader.entries().get(0).result();
    Run run = side.run();
    boolean sameRun = run.id() == leader.run().id();
    // Runs may meet different customers, so their errors are taken as independent.
    Estimate difference =
        sameRun
            ? result.leadOver(best)
            : new Estimate(
                result.profit().mean() - best.profit().mean(),
                Math.hypot(result.profit().standardError(), best.profit().standardError()));
    return new Standing(
        run.id(),
        run.name(),
        run.revision().currency(),
        result,
        sameRun && result.equals(best),
        difference,
        difference.withinNoise());
  }
}
