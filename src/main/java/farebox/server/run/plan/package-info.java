/** Questions to a finished run's policies: plans, offers, price lists, replays and sales. */
@NullMarked
package farebox.server.run.plan;

import org.jspecify.annotations.NullMarked;
