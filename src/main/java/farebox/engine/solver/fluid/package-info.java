/**
 * The fluid (deterministic) model of any scenario, in which demand comes exactly as expected.
 *
 * <p>It is solved through its Lagrangian dual: minimise, over bid prices π ≥ 0, Σ π × seats left +
 * Σ customers × best margin(π), where each segment's best margin is that of its own best prices
 * against the bid prices of its legs. Coaches may be fractions. The dual's value bounds every
 * policy, and {@link PostedPrices} turns the segments' prices into one for each product.
 *
 * <p>It knows nothing of chance, so its plans need solving again as sales come in.
 */
@NullMarked
package farebox.engine.solver.fluid;

import org.jspecify.annotations.NullMarked;
