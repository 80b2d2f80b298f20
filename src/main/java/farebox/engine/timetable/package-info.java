/** From a day's timetable to a scenario: itineraries, markets, products and demand. */
@NullMarked
package farebox.engine.timetable;

import org.jspecify.annotations.NullMarked;
