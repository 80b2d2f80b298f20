/**
 * Dynamic programs over the seats left, for products with lists of fares.
 *
 * <p>With at most one arrival in a step, V(t, x) = V(t + 1, x) + the greatest Σ sales × (fare −
 * (V(t + 1, x) − V(t + 1, x − seats sold))) of any offer set. One program solves a <i>block</i> of
 * resources jointly, and pays for the seats of the others at given costs. A block of one is a leg
 * of the decomposition, and a block of all is the exact program.
 *
 * <p>Coach decisions and the rules between products are not supported.
 */
@NullMarked
package farebox.engine.solver.dp;

import org.jspecify.annotations.NullMarked;
