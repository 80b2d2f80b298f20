/** The time of day, cron expressions, and the tick that starts whatever has fallen due. */
@NullMarked
package farebox.server.clock;

import org.jspecify.annotations.NullMarked;
