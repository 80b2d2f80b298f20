/**
 * Prices and monitors a departure that is on sale, without storing anything.
 *
 * <p><b>Terms.</b> A {@link SolveInput} is a departure's state. A {@link LivePlan} is solved from
 * one, its <i>basis</i>, and is read from that or a later one into a {@link PriceTable}. {@link
 * ExpectedSales} is the booking curve that one plan expects, and {@link ExpectedCurve} joins those
 * of successive plans. The <i>level</i> is the factor by which the forecast's demand is scaled.
 *
 * <p><b>Method.</b> {@link SalesProjection} finds the expected sales by a deterministic (fluid)
 * pass over the rest of the horizon. Parties of mean size {@code m} are taken to arrive as a
 * Poisson process, so Anscombe's transform {@code A(x) = 2 sqrt(x/m + 3/8)} of a count of seats has
 * a variance near 1, and sales are {@code A(sold) - A(expected)} standard deviations ahead. With
 * {@code m = 1}, 30 seats sold against 16 expected are 2.9 ahead. The level is the posterior mean
 * of a gamma-Poisson model, {@code (sold + 25m) / (expected + 25m)}, kept between 1/4 and 4.
 *
 * <p>{@link TableProbe} reads a plan's prices by the time and by each product's seats left. On one
 * leg that is all they depend on. On a network the other legs are taken to fill as expected, so the
 * plan is read again as sales come in.
 *
 * <p><b>Not supported:</b> forecasts of cancellations, and a level for each market.
 */
@NullMarked
package farebox.engine.live;

import org.jspecify.annotations.NullMarked;
