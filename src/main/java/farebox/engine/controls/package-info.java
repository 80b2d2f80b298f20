/**
 * Any plan as fares and protection levels, for a sales system that cannot ask Farebox at each
 * request.
 *
 * <p>A {@link PlanProbe} reads the plan's prices along the expected path of sales, and {@link
 * NestedFares} fits each product a price that rises as its fullest leg fills. Such controls cannot
 * follow the time of day, or legs that a product does not use.
 */
@NullMarked
package farebox.engine.controls;

import org.jspecify.annotations.NullMarked;
