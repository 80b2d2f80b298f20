package farebox.engine.history;

/**
 * What was sold. With a network, the names are the network's. Without one they are the export's,
 * and empty where it has no such column.
 *
 * @param service for a connection, its services joined by {@code " + "}
 * @param productIndex the product's position in the network, or {@link #NO_PRODUCT}
 */
public record Item(
    String product, String service, String from, String to, String cabin, int productIndex) {

  public static final int NO_PRODUCT = -1;

  /** A journey that belongs to no network. */
  public static Item of(String service, String from, String to) {
    return new Item("", service, from, to, "", NO_PRODUCT);
  }
}
