/**
 * Turns a log of sales and offers into exposure: for how long each product was on sale at each
 * price, and what it sold meanwhile. Time that was closed or sold out is in no exposure, which is
 * what unconstrains the sales.
 *
 * <p>A <em>departure</em> is here one service on one date. Time before it is cut into {@link
 * farebox.engine.forecast.exposure.Bins}, and each product's prices into a few <em>levels</em>. A
 * <em>spell</em> is a stretch of time for which a product stood at one level.
 *
 * <p>A log of every change of price is taken as it stands. Daily snapshots and prices paid are only
 * observations, from which {@code FareInference} predicts the fares in force between them.
 *
 * <p>Without offers, a product that was closed while seats were left cannot be told from one that
 * nobody wanted.
 */
@NullMarked
package farebox.engine.forecast.exposure;

import org.jspecify.annotations.NullMarked;
