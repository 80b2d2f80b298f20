/**
 * Turns one day of a timetable into a scenario, after chapter 5 of Hohberger's thesis.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <em>trip</em> is one train or bus; it becomes a service. A <em>call</em> is its stop at a
 *       station, and a <em>stage</em> is a ride on it between two calls.
 *   <li>An <em>itinerary</em> is one stage, or two with a change between them.
 *   <li>A <em>market</em> is an origin and a destination with their itineraries. A <em>priced</em>
 *       market gets products and segments. The others pay the <em>fallback fare</em>, and their
 *       expected passengers become blocked seats.
 * </ul>
 *
 * <h2>Method</h2>
 *
 * {@link farebox.engine.timetable.ServiceDay} takes these steps.
 *
 * <ol>
 *   <li>{@code ItinerarySearch} keeps an itinerary if (1) none with as few changes leaves no
 *       earlier and arrives sooner, or leaves later and arrives no later, by more than a buffer;
 *       (2) it does not end where it starts; (3) it has the longest change between its two trains;
 *       and (4) neither of its trains makes the journey alone as well. The first three rules are
 *       the thesis's. The fourth removes "changes" between the portions of a coupled train.
 *   <li>{@code MarketRanking} sizes the markets, from the user's table or a {@code GravityModel},
 *       and prices the largest. Where the day has too many itineraries to hold, {@code
 *       MarketSearch} searches only the markets that are needed.
 *   <li>{@code ChoiceModel} splits a market's customers by travel purpose and preferred hour of
 *       departure. Each segment is a multinomial logit: ticket {@code j} is bought with probability
 *       {@code exp(u_j + β p_j) / (1 + Σ exp(u_k + β p_k))}, over the departures within two hours.
 *   <li>{@code Fleet} holds the seats and the passengers of the unpriced markets, and {@code
 *       ScenarioBuilder} writes the legs, products and segments.
 * </ol>
 *
 * <h2>Not supported</h2>
 *
 * Itineraries with two changes; a change to a trip of another service day; and seats that coupled
 * portions share, of which {@code CoupledTrains} only warns.
 */
@NullMarked
package farebox.engine.timetable;

import org.jspecify.annotations.NullMarked;
