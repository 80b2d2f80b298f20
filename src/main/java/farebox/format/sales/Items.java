package farebox.format.sales;

import farebox.engine.history.Item;
import java.util.Optional;

/** Tells which item a row's words mean. */
interface Items {

  /** The answer for rows that say the same. */
  sealed interface Match {}

  record Found(Item item) implements Match {}

  /** No single item, with the words that are to blame. */
  record Unmatched(RowNotes.Cause cause, String words) implements Match {}

  /** The price, which may be NaN, tells apart products that share a journey and a cabin. */
  Match match(SoldAs sold, double price);

  /** The items of one travel day. */
  default Items on(int travelDay) {
    return this;
  }

  /** A service's name as the items spell it; empty if the network has none like it. */
  Optional<String> service(String name);
}
