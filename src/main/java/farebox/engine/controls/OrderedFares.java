package farebox.engine.controls;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.pricing.PriceLimits;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rebuilds controls so that they keep {@code longerNotCheaper}, whatever sells. A journey never has
 * more seats left than a part of it, and no fare falls as seats go. So the rule holds in every
 * state if it holds wherever all products have the same seats left, and fares are raised until it
 * does. An instance serves once.
 */
final class OrderedFares {

  private final CompiledScenario scenario;
  private final Controls fitted;
  private final PriceLimits limits;
  private final int[] seatsNow;
  private final List<List<Controls.Fare>> fares;

  /** A product keeps its last price here once it is closed, so that no other's falls. */
  private final double[] prices;

  /** What each product is charged, or that it is closed. */
  private final double[] charged;

  OrderedFares(CompiledScenario scenario, SalesState sales, Controls fitted) {
    this.fitted = fitted;
    this.scenario = scenario;
    limits = PriceLimits.inCoins(scenario);
    seatsNow = new int[scenario.supply().productCount()];
    Arrays.setAll(seatsNow, product -> fitted.seatsNow(scenario.supply(), sales, product));
    fares = Stream.<List<Controls.Fare>>generate(ArrayList::new).limit(seatsNow.length).toList();
    prices = new double[seatsNow.length];
    charged = new double[seatsNow.length];
  }

  Controls revised(IntStream alsoAt, Controls.Revision revision) {
    raise(Integer.MAX_VALUE, revision);
    if (Controls.mayFollowSeats(scenario.priceRules())) {
      IntStream protections =
          fitted.byProduct().stream().flatMap(List::stream).mapToInt(Controls.Fare::seatsProtected);
      int[] steps =
          IntStream.concat(protections, alsoAt).filter(n -> n > 0).distinct().sorted().toArray();
      for (int at = steps.length - 1; at >= 0; at--) {
        raise(steps[at], revision);
      }
    }
    IntStream.range(0, charged.length).forEach(product -> endFare(product, 0));
    return new Controls(fares);
  }

  /** Moves on to the prices with so many seats left. */
  private void raise(int seatsLeft, Controls.Revision revision) {
    double[] wanted = new double[prices.length];
    Arrays.setAll(wanted, product -> fitted.price(product, Math.min(seatsLeft, seatsNow[product])));
    revision.apply(wanted, seatsLeft);
    for (int product = 0; product < prices.length; product++) {
      if (wanted[product] != Control.CLOSED && charged[product] != Control.CLOSED) {
        prices[product] = Math.max(prices[product], wanted[product]);
      }
    }
    limits.round(prices);
    for (int product = 0; product < prices.length; product++) {
      double price = wanted[product] == Control.CLOSED ? Control.CLOSED : prices[product];
      boolean follows = seatsLeft == Integer.MAX_VALUE || !scenario.supply().isUnreserved(product);
      if (price > charged[product] && follows) {
        endFare(product, seatsLeft);
        charged[product] = price;
      }
    }
  }

  private void endFare(int product, int seatsLeft) {
    if (charged[product] != Control.CLOSED && seatsLeft < seatsNow[product]) {
      fares
          .get(product)
          .add(new Controls.Fare(charged[product], seatsLeft, seatsNow[product] - seatsLeft));
    }
  }
}
