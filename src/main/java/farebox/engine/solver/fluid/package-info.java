/**
 * The fluid model of any scenario: demand comes exactly as expected, and capacity has bid prices.
 */
@NullMarked
package farebox.engine.solver.fluid;

import org.jspecify.annotations.NullMarked;
