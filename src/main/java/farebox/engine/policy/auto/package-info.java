/**
 * The policy that picks the strongest method for a scenario.
 *
 * <p>Each {@link Strategy} says from the scenario's structure whether it suits, and the first that
 * does is solved. Where a method only approximates the scenario, a {@link Trial} chooses among a
 * few plans. No choice depends on the clock, so a solve always repeats.
 */
@NullMarked
package farebox.engine.policy.auto;

import org.jspecify.annotations.NullMarked;
