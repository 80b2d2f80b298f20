package farebox.engine.report;

/**
 * What one service has sold for one date.
 *
 * @param passengerKm with {@code seatKm}, counting each leg as one where the network lacks
 *     distances
 * @param peakLoad that of its fullest leg
 * @param fullLegs those of its {@code legs} that are over 95% full
 */
public record ServiceSales(
    String service,
    double passengers,
    double revenue,
    double passengerKm,
    double seatKm,
    double peakLoad,
    int legs,
    int fullLegs) {}
