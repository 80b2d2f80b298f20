/** The pages, routes and job that make a forecast of a booking history. */
@NullMarked
package farebox.server.estimate;

import org.jspecify.annotations.NullMarked;
