/** The pages, routes and job that make a scenario of a timetable. */
@NullMarked
package farebox.server.timetable;

import org.jspecify.annotations.NullMarked;
