/**
 * Fits booking curves and the response to price to {@link
 * farebox.engine.forecast.exposure.Exposure}.
 *
 * <p>On departure {@code d}, product {@code j} sells {@code t} days ahead at price {@code p} as a
 * Poisson process of rate
 *
 * <pre>  G(d) × level(d) × curve(j, t) × exp(−steepness(j, t) × ∫ elasticity(x, t) dx)</pre>
 *
 * <p>The integral runs over the log price, from the usual price to {@code p}. {@code level} is a
 * product of random effects, such as weekday and date. {@code G} is a gamma factor with mean 1,
 * which is integrated out, so a departure's total is negative binomial. That is what keeps the fit
 * right where prices follow demand: prices depend only on sales already seen, and the likelihood
 * knows that a departure which has sold well will go on doing so.
 *
 * <p>All parameters have Gaussian priors, and the estimate is the posterior's mode. The variances
 * among products and among departures are learnt by MacKay's update (empirical Bayes), so a thin
 * product borrows from the others. The elasticity's band is Laplace's approximation.
 *
 * <p>All weekdays and seasons share a product's booking curve and its response to price, and
 * customers do not move between departures.
 */
@NullMarked
package farebox.engine.forecast.response;

import org.jspecify.annotations.NullMarked;
