package farebox.format.sales;

import farebox.engine.history.Item;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Items in the export's own words, for want of a network. A name keeps its first spelling. */
final class OwnItems implements Items {

  private final Map<SoldAs, Match> matches = new HashMap<>();
  private final Map<String, String> products = new HashMap<>();
  private final Map<String, String> services = new HashMap<>();
  private final Map<String, String> stops = new HashMap<>();
  private final Map<String, String> cabins = new HashMap<>();

  @Override
  public Match match(SoldAs sold, double price) {
    return matches.computeIfAbsent(sold, this::item);
  }

  @Override
  public Optional<String> service(String name) {
    return Optional.of(spelt(name, services));
  }

  /** Beside a journey's stops, a product is a kind of ticket, and would only split its sales. */
  private Match item(SoldAs sold) {
    boolean hasStops = !sold.from().isEmpty() && !sold.to().isEmpty();
    return new Found(
        new Item(
            hasStops ? "" : spelt(sold.product(), products),
            spelt(sold.service(), services),
            spelt(sold.from(), stops),
            spelt(sold.to(), stops),
            spelt(sold.cabin(), cabins),
            Item.NO_PRODUCT));
  }

  private static String spelt(String name, Map<String, String> spellings) {
    // Punctuation becomes a space rather than nothing, so that service 1.11 is not 11.1.
    String key =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\p{Pd}_.,]+", " ")
            .strip();
    return spellings.computeIfAbsent(key, first -> name);
  }
}
