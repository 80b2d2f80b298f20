/** The pages of departures: the overview, the form for new ones, and each one's own. */
@NullMarked
package farebox.server.departure.page;

import org.jspecify.annotations.NullMarked;
