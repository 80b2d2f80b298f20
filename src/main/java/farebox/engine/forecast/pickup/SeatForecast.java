package farebox.engine.forecast.pickup;

/**
 * One product's seats on one date.
 *
 * @param booked those held now
 * @param expected those in the end, net of cancellations, if prices are managed as they have been
 * @param low with {@code high}, a band that holds 80 % of outcomes
 */
public record SeatForecast(int booked, double expected, double low, double high) {}
