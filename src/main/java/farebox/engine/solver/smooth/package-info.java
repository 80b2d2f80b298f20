/**
 * Minimises a smooth function within bounds on its variables, by a projected limited-memory
 * quasi-Newton method. It finds a local minimum.
 */
@NullMarked
package farebox.engine.solver.smooth;

import org.jspecify.annotations.NullMarked;
