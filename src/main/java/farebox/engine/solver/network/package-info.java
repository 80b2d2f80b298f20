/** The search for a network's best prices. */
@NullMarked
package farebox.engine.solver.network;

import org.jspecify.annotations.NullMarked;
