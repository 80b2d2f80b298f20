package farebox.engine.history;

/**
 * A fare at which a rival was seen to sell a journey, with days and times as in {@link Sales}.
 *
 * @param from empty, like {@code to}, if the rival competes with every service
 * @param price above 0
 */
public record RivalFare(
    String rival, String from, String to, int travelDay, double seenAt, double price) {}
