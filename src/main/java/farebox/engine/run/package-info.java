/**
 * A run: several policies are solved, simulated on the same customers, and compared.
 *
 * <p><b>Terms.</b> A <i>replication</i> is one simulated sales horizon. A {@link
 * farebox.engine.run.Shard} is a range of replications under one policy. The <i>baseline</i> is
 * fixed prices with no control, and is always simulated. The <i>bound</i> is the lowest valid upper
 * bound on the expected profit.
 *
 * <p><b>Method.</b> {@link farebox.engine.run.Runner} solves each policy and simulates it with
 * common random numbers: replication i brings the same customers under every policy. Two policies
 * are therefore compared by their paired differences d(i) = a(i) − b(i), whose standard error,
 * sd(d) / √n, is usually far below that of either profit. The gap is (bound − profit) / |bound|,
 * and the opportunity won is (profit − baseline) / (bound − baseline).
 *
 * <p>Money is kept for each replication. All finer detail is summed as whole numbers, so shards
 * merge to the same result in any order and on any machine. {@link farebox.engine.run.Figure} and
 * {@link farebox.engine.run.Verdict} describe a result once, for pages, the terminal and the
 * exports.
 *
 * <p><b>Not supported.</b> Intervals are for one pair of policies at a time, with no correction for
 * multiple comparisons. There is no bound where the run's conditions change how customers behave.
 */
@NullMarked
package farebox.engine.run;

import org.jspecify.annotations.NullMarked;
