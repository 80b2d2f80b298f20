/**
 * Prices every date on sale from an operator's sales, once a night. {@link
 * farebox.engine.season.NightlyPricing} is the way in.
 *
 * <pre>
 * history ─▶ SeasonModel ─▶ each part's scenario for a date ─▶ Policy ─▶ guard rails ─▶ Controls
 *                                                                  ─▶ rules ─▶ outlook
 * </pre>
 *
 * <p>A <em>part</em> is a group of services that share no product and no customer with any other,
 * so it can be solved alone. It is solved from the seats held, at the level that its own sales
 * suggest, on a clock that counts down to its last service's departure.
 *
 * <p><em>Guard rails</em> act on what the plan would charge tonight, and not on the plan. So seats
 * are still valued as if every fare could be reached later, which it can, a step each night.
 *
 * <p><em>Rules</em> then rewrite the fares and limits, so they prevail over the guard rails. The
 * <em>outlook</em> plays the rest of the sale under those controls, the plan and the rules.
 *
 * <p>A date's controls depend only on the history and the request, never on the other dates asked
 * for or on the threads. Nothing is kept between nights, so a price is known to have been published
 * only if the offers or the sales show it.
 */
@NullMarked
package farebox.engine.season;

import org.jspecify.annotations.NullMarked;
