/**
 * Upper bounds on the profit that any policy can expect.
 *
 * <p>Each bound relaxes the pricing problem, for example by letting demand come exactly as expected
 * or by giving each segment prices of its own, and leaves the arithmetic to a solver. Where a
 * relaxation is not valid for a scenario, the bound's value says so.
 */
@NullMarked
package farebox.engine.bound;

import org.jspecify.annotations.NullMarked;
