/** Fare ladders: booking limits, bid prices and their linear programs (Barz et al.). */
@NullMarked
package farebox.engine.policy.ladder;

import org.jspecify.annotations.NullMarked;
