/**
 * Prices for a whole network under mixed-logit demand, one for each product and period.
 *
 * <p>It maximises expected revenue subject to the seats and the price rules, by an augmented
 * Lagrangian. A constraint g ≤ 0 with multiplier λ and penalty weight ρ costs (max(0, λ + ρg)² −
 * λ²) / 2ρ. After each round λ becomes max(0, λ + ρg), and ρ grows for the constraints that are
 * still violated. The multipliers of the seats are the bid prices.
 *
 * <p>Revenue is not concave, so the optimum is local; {@code dual} bounds how much may be missed.
 * It never closes a product, and does not choose coaches.
 */
@NullMarked
package farebox.engine.solver.network;

import org.jspecify.annotations.NullMarked;
