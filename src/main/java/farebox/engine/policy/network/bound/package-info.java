/** Ceilings on what any pricing of a network can earn. */
@NullMarked
package farebox.engine.policy.network.bound;

import org.jspecify.annotations.NullMarked;
