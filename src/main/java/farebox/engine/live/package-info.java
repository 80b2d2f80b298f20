/**
 * What a departure that is really on sale needs, short of storing it: prices, seats and prospects.
 */
@NullMarked
package farebox.engine.live;

import org.jspecify.annotations.NullMarked;
