/** Turns any prices into ones that may be published: on the grid, and within every rule. */
@NullMarked
package farebox.engine.pricing;

import org.jspecify.annotations.NullMarked;
