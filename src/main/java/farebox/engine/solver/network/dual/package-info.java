/**
 * The Lagrangian dual of network pricing, which bounds the revenue of every policy.
 *
 * <p>At given bid prices, each market and period is a small nonconvex problem of its own. Branch
 * and bound over boxes of prices, with a McCormick envelope in each box, gives a ceiling on its
 * margin. A market of many products is too large for that, and is bounded by planes on its
 * segments' concave envelopes instead. The price rules are dropped.
 */
@NullMarked
package farebox.engine.solver.network.dual;

import org.jspecify.annotations.NullMarked;
