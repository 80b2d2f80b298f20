/** Seat values for networks too large to solve exactly, learnt along the policy's own sales. */
@NullMarked
package farebox.engine.solver.refined;

import org.jspecify.annotations.NullMarked;
