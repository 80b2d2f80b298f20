package farebox.format.sales;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a row says was sold, in the export's own words. Whatever it does not say is empty.
 *
 * @param departs in minutes after midnight, or {@link #NO_TIME}
 */
record SoldAs(String product, String service, String from, String to, String cabin, int departs) {

  static final int NO_TIME = -1;

  String described() {
    String journey = from.isEmpty() && to.isEmpty() ? "" : from + " to " + to;
    return Stream.of(service, journey, cabin, product)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
