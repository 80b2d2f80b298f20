/** Protection levels for the fare classes of a single leg, by expected marginal seat revenue. */
@NullMarked
package farebox.engine.solver.emsr;

import org.jspecify.annotations.NullMarked;
