package farebox.engine.timetable;

/**
 * A market that may be sold.
 *
 * @param customers in a day, buyers or not
 * @param priced whether it gets products and prices of its own, rather than the fallback fares
 */
public record SizedMarket(StationPair market, double customers, boolean priced) {}
