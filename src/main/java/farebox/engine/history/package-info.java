/**
 * What an operator sold and offered, as it was known at one time.
 *
 * <p>A <em>day</em> is a date counted as {@link java.time.LocalDate#toEpochDay}. A <em>time</em> is
 * a day with a fraction, on the operator's wall clock, so that {@code travelDay - bookedAt} is the
 * time ahead and no model needs a time zone. The hour that repeats in autumn is not told apart.
 *
 * <p>Sales and offers are held as columns of primitives, since there may be millions.
 */
@NullMarked
package farebox.engine.history;

import org.jspecify.annotations.NullMarked;
