/** Prices for a whole network under mixed-logit demand (Hohberger). */
@NullMarked
package farebox.engine.policy.network;

import org.jspecify.annotations.NullMarked;
