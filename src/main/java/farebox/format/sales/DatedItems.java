package farebox.format.sales;

import farebox.engine.model.Network;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The items of a line whose timetable changes. Without a travel day, the latest one counts. */
final class DatedItems implements Items {

  private final NavigableMap<Integer, Items> byFirstDay = new TreeMap<>();

  /** The earliest network also holds before its day. */
  DatedItems(SortedMap<Integer, Network> networks) {
    networks.forEach(
        (day, network) ->
            byFirstDay.put(
                byFirstDay.isEmpty() ? Integer.MIN_VALUE : day, new NetworkItems(network)));
  }

  @Override
  public Items on(int travelDay) {
    return byFirstDay.floorEntry(travelDay).getValue();
  }

  @Override
  public Match match(SoldAs sold, double price) {
    return byFirstDay.lastEntry().getValue().match(sold, price);
  }

  @Override
  public Optional<String> service(String name) {
    return byFirstDay.descendingMap().values().stream()
        .flatMap(items -> items.service(name).stream())
        .findFirst();
  }
}
