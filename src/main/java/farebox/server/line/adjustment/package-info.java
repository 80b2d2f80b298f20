/** Making and withdrawing a line's events, rules, and changes of seats, service and timetable. */
@NullMarked
package farebox.server.line.adjustment;

import org.jspecify.annotations.NullMarked;
