package farebox.engine.forecast;

/**
 * How a product sold at one price within some time before departure, over the whole history.
 *
 * @param days its time on sale, added up over the departures
 */
public record FareTried(double price, double days, double seats) {}
