/**
 * Forecasts the final seats of each date, if prices are managed as they have been, and replays past
 * mornings to say how well that works.
 *
 * <p>The final seats are those held that will not be cancelled, plus the <em>pickup</em>, which is
 * what is still to be booked. Several simple forecasts of the pickup are blended by a robust
 * regression (stacking), one for each range of days ahead. It is fitted to replays of past
 * mornings, each of which sees only what was known by then, and its misses give the band.
 *
 * <p>A <em>pool</em> is one product that sells enough to be forecast alone, or all the other
 * products of a service. A <em>lead</em> is the number of days from a morning to a travel day.
 */
@NullMarked
package farebox.engine.forecast.pickup;

import org.jspecify.annotations.NullMarked;
