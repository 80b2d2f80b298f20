/** The injected clock, cron expressions, and the poller that starts whatever has fallen due. */
@NullMarked
package farebox.server.clock;

import org.jspecify.annotations.NullMarked;
