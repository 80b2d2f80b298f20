package farebox.engine.controls;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.pricing.PriceLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes controls keep {@code longerNotCheaper}, whatever sells. A journey never has more seats left
 * than a part of it, and no fare falls as seats go. So the rule holds in every state if it holds
 * wherever all products have the same seats left, and fares are raised until it does.
 */
final class OrderedFares {

  private OrderedFares() {}

  static List<List<Controls.Fare>> of(CompiledScenario scenario, List<List<Controls.Fare>> fitted) {
    PriceLimits limits = PriceLimits.inCoins(scenario);
    List<List<Controls.Fare>> ordered =
        fitted.stream().<List<Controls.Fare>>map(fares -> new ArrayList<>()).toList();
    int[] protections =
        fitted.stream()
            .flatMap(List::stream)
            .mapToInt(Controls.Fare::seatsProtected)
            .distinct()
            .sorted()
            .toArray();
    double[] prices = new double[fitted.size()];
    for (int at = protections.length - 1; at >= 0; at--) {
      int protection = protections[at];
      // A product keeps its last price once it is closed, so that no other's falls.
      for (int product = 0; product < prices.length; product++) {
        prices[product] =
            Math.max(
                prices[product],
                openAbove(fitted.get(product), protection).map(Controls.Fare::price).orElse(0.0));
      }
      limits.round(prices);
      for (int product = 0; product < prices.length; product++) {
        List<Controls.Fare> own = ordered.get(product);
        double price = prices[product];
        openAbove(fitted.get(product), protection)
            .map(
                fare ->
                    new Controls.Fare(
                        price,
                        protection,
                        fare.seatsAuthorised() + fare.seatsProtected() - protection))
            .filter(fare -> fare.seatsAuthorised() > 0)
            .ifPresent(fare -> extend(own, fare));
      }
    }
    return ordered;
  }

  /** The fare that is charged with one seat more than a protection level. */
  private static Optional<Controls.Fare> openAbove(List<Controls.Fare> fares, int protection) {
    return fares.stream().filter(fare -> fare.seatsProtected() <= protection).findFirst();
  }

  private static void extend(List<Controls.Fare> fares, Controls.Fare next) {
    fares.removeIf(fare -> fare.price() == next.price());
    fares.add(next);
  }
}
