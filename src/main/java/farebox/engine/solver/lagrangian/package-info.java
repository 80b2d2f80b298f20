/** Topaloglu's Lagrangian relaxation, for fare ladders and for customers who choose. */
@NullMarked
package farebox.engine.solver.lagrangian;

import org.jspecify.annotations.NullMarked;
