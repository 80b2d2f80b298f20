/**
 * Forecasts the level of daily counts, as a structural time series (Harvey's, or West and
 * Harrison's dynamic generalised linear model):
 *
 * <pre>  log level = trend + swing + weekday + year + events + noise</pre>
 *
 * <p>The <em>trend</em> is a random walk, and the <em>swing</em> an autoregression that fades
 * within days. The <em>year</em> is a few harmonics whose prior is zero, so a short history has
 * hardly any. One such model follows all series together, and one more for each series follows how
 * it departs from that. The variances are chosen by the likelihood of the forecasts a day ahead.
 *
 * <p>A Kalman filter runs forward only, so its state on any morning knows nothing of later days.
 * That gives the forecasts of past mornings for free. It limits the pull of a freak day by Huber's
 * weight.
 */
@NullMarked
package farebox.engine.forecast.calendar;

import org.jspecify.annotations.NullMarked;
