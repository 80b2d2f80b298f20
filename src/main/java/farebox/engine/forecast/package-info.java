/**
 * From sales to a forecast. {@link farebox.engine.forecast.SeasonModel} is the demand model of a
 * line, and yields an ordinary scenario for any date. It is fitted in stages:
 *
 * <ol>
 *   <li>{@code exposure} finds for how long each product was on sale at each price;
 *   <li>{@code response} fits booking curves and the response to price, with a level for each
 *       departure;
 *   <li>{@code calendar} forecasts those levels by weekday, season, drift and events;
 *   <li>{@code pickup} forecasts the final seats under today's way of pricing, and backtests that.
 * </ol>
 *
 * <p>{@link farebox.engine.forecast.HistoryEstimator} runs the first two on a history without
 * dates. Given a market share, either one fits a logit to the products between the same two stops,
 * with each departure's time on sale weighted by its level.
 */
@NullMarked
package farebox.engine.forecast;

import org.jspecify.annotations.NullMarked;
