package farebox.engine.forecast;

import java.time.LocalDate;

/**
 * The seats of one thing on one date. Its names are empty where the export has none.
 *
 * @param booked those held now
 * @param expected those in the end, net of cancellations, if prices are managed as they have been
 * @param low with {@code high}, a band that holds 80 % of outcomes
 */
public record ForecastRow(
    LocalDate date,
    String product,
    String service,
    String from,
    String to,
    String cabin,
    int booked,
    double expected,
    double low,
    double high) {}
