/** The search for a network's best prices. */
@NullMarked
package farebox.engine.policy.network.solver;

import org.jspecify.annotations.NullMarked;
