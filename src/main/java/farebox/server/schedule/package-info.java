/** Comparisons that repeat on a schedule, each time on their scenario's newest revision. */
@NullMarked
package farebox.server.schedule;

import org.jspecify.annotations.NullMarked;
