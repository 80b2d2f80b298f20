package farebox.format.booking;

/**
 * What a reservation system sold.
 *
 * @param price for one seat
 */
public record Order(String reference, String product, int seats, double price) {}
