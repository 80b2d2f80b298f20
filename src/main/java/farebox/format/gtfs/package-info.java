/** Reads the trips of one service date from a GTFS feed, mending or skipping broken rows. */
@NullMarked
package farebox.format.gtfs;

import org.jspecify.annotations.NullMarked;
