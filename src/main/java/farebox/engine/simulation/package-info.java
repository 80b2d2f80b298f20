/**
 * Sales horizons played out with random customers, to measure what a plan earns.
 *
 * <p>A <i>replication</i> is one horizon. Its customers follow from the seed and its number alone
 * (common random numbers), so the differences between policies are paired. The simulator owns the
 * customers and the money, and a control sees only what a real one would.
 */
@NullMarked
package farebox.engine.simulation;

import org.jspecify.annotations.NullMarked;
