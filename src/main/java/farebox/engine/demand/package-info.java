/**
 * How customers answer prices. This is the only package that knows the kinds of demand apart.
 *
 * <p>A <i>segment</i> is customers who behave alike, and its <i>options</i> are the products that
 * it considers. Under a logit, an option at price p has the weight w = exp(utility − sensitivity ×
 * p) and the share w / (1 + Σ w). Under a willingness to pay, the one option's weight is the share
 * who would pay p. {@link SegmentDemand} hides the difference, {@link Logit} is the one place for
 * the logit formula, and a {@link Market} is products that share customers.
 *
 * <p>Prices are posted ones throughout. A segment's discount is folded into its answer to them, and
 * its rivals into the weight of leaving ({@link OutsideOptions}). Solvers maximise each option's
 * {@link Margin}, which is what is left of its price after discounts, refunds and costs.
 *
 * <p>Customers do not wait for a better price or move between days, and there is no nested logit.
 */
@NullMarked
package farebox.engine.demand;

import org.jspecify.annotations.NullMarked;
