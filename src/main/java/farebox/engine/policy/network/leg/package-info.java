/** The leg-by-leg controls that network pricing is measured against. */
@NullMarked
package farebox.engine.policy.network.leg;

import org.jspecify.annotations.NullMarked;
