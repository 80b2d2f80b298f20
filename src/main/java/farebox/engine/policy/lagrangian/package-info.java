/** Topaloglu's Lagrangian relaxation, for fare ladders and for customers who choose. */
@NullMarked
package farebox.engine.policy.lagrangian;

import org.jspecify.annotations.NullMarked;
