/**
 * A price test: Farebox prices some departures and a baseline the others, and their revenue is
 * compared. A <em>departure</em> is here one service on one date.
 *
 * <p><b>Design.</b> The calendar is cut into fortnights. A service's two departures on the same
 * weekday of one fortnight are a <em>pair</em>, and a coin gives one of them to each <em>arm</em>.
 * Every pair has its own coin, which is a hash, so no assignment needs to be stored.
 *
 * <p><b>Estimate.</b> The gain is the sum of the differences within pairs, less what a regression
 * explains by two things that the pair's coin cannot have changed: the forecast, and how the other
 * services did on the same two dates. Differences are added as money, so a busy service counts for
 * more, as it does in the accounts. A departure whose partner is missing is left out.
 *
 * <p><b>Interval.</b> Services of one day share their luck, and may share how much there is to
 * gain. So all pairs on the same two dates are one <em>cluster</em>, and the standard error is the
 * jackknife's, which leaves out one cluster at a time and fits the regression again. It is taken on
 * the log of the ratio between the arms, with Student's t.
 *
 * <p><b>Length.</b> The same analysis of past departures, under made-up assignments, gives the
 * noise of one cluster, and so the weeks that a gain needs.
 *
 * <p><b>Limits.</b> The interval is for a test whose end was fixed in advance: stopping on the
 * first day that it looks good finds gains that are not there. It is for the dates tested, not for
 * other seasons. Customers who move to a cheaper departure of the other arm count as won and as
 * lost, which flatters the cheaper arm. Seats that were sold before the test began dilute the gain.
 */
@NullMarked
package farebox.engine.experiment;

import org.jspecify.annotations.NullMarked;
