/**
 * The linear programs of fare ladders with independent demand (Barz et al.).
 *
 * <p>The fare transformation turns each efficient fare of a product into a <i>step</i> with its own
 * demand d and marginal fare f. The deterministic linear program maximises Σ f·x subject to 0 ≤ x ≤
 * d and the seats of each leg, and its duals are the bid prices. Customers who choose between
 * products are not supported; see {@code solver.assortment}.
 */
@NullMarked
package farebox.engine.solver.ladder;

import org.jspecify.annotations.NullMarked;
