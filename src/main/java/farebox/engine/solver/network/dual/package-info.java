/** Ceilings on what any pricing of a network can earn. */
@NullMarked
package farebox.engine.solver.network.dual;

import org.jspecify.annotations.NullMarked;
