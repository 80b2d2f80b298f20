package farebox.engine.forecast;

import farebox.engine.compiled.Horizon;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.model.Network;
import farebox.engine.sales.Control;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays the spells of competing products side by side, to find the sets of prices on offer. */
final class MarketTally {
  private final Exposure exposure;
  private final Horizon horizon;
  private final List<MarketSales> markets = new ArrayList<>();
  private final int[] marketOf;
  private final int[] optionOf;

  /** At one moment, a sale comes before the changes of price that it may have caused. */
  private enum Kind {
    SALE,
    CLOSE,
    OPEN
  }

  private record Step(double position, Kind kind, int row, int seats, double level) {}

  /** With {@code competing}, the products between the same two stops are one market. */
  MarketTally(Network network, Exposure exposure, Horizon horizon, boolean competing) {
    this.exposure = exposure;
    this.horizon = horizon;
    marketOf = new int[exposure.productCount()];
    optionOf = new int[marketOf.length];
    Map<String, List<Integer>> groups =
        IntStream.range(0, marketOf.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    at ->
                        competing
                            ? exposure.assortment().product(at).journey()
                            : exposure.assortment().product(at).id(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.forEach(
        (name, members) -> {
          for (int option = 0; option < members.size(); option++) {
            marketOf[members.get(option)] = markets.size();
            optionOf[members.get(option)] = option;
          }
          markets.add(
              new MarketSales(
                  name, members.stream().map(network.products()::get).toList(), horizon));
        });
  }

  /**
   * Tallies all days, once.
   *
   * @param levels by departure. Time on sale counts in proportion, so that a busy one's high prices
   *     are not taken for customers who do not mind them
   */
  List<MarketSales> markets(IntToDoubleFunction levels) {
    List<ObservedDeparture> departures = exposure.departures();
    Map<Integer, List<Step>> steps = new LinkedHashMap<>();
    for (int at = 0; at < departures.size(); at++) {
      collect(departures.get(at), levels.applyAsDouble(at), steps);
      if (at + 1 == departures.size() || departures.get(at + 1).day() != departures.get(at).day()) {
        steps.forEach((market, some) -> replay(markets.get(market), some));
        steps.clear();
      }
    }
    return markets;
  }

  private void collect(
      ObservedDeparture departure, double level, Map<Integer, List<Step>> byMarket) {
    List<Step> steps = new ArrayList<>();
    for (int spell = 0; spell < departure.spellCount(); spell++) {
      int row = departure.spellRow(spell);
      if (departure.spellStart(spell) < departure.spellEnd(spell)) {
        steps.add(new Step(departure.spellStart(spell), Kind.OPEN, row, 0, level));
        steps.add(new Step(departure.spellEnd(spell), Kind.CLOSE, row, 0, level));
      }
    }
    for (int sale = 0; sale < departure.saleCount(); sale++) {
      int seats = (int) departure.saleSeats(sale);
      steps.add(
          new Step(departure.salePosition(sale), Kind.SALE, departure.saleRow(sale), seats, level));
    }
    for (Step step : steps) {
      byMarket
          .computeIfAbsent(marketOf[exposure.productOf(step.row)], added -> new ArrayList<>())
          .add(step);
    }
  }

  private void replay(MarketSales market, List<Step> steps) {
    steps.sort(Comparator.comparingDouble(Step::position).thenComparing(Step::kind));
    double[] levels = new double[market.products.size()];
    steps.forEach(step -> levels[optionOf[exposure.productOf(step.row)]] = step.level);
    double level = Arrays.stream(levels).filter(each -> each > 0).average().orElse(0);
    double[] prices = new double[market.products.size()];
    Arrays.fill(prices, Control.CLOSED);
    double now = horizon.length();
    for (Step step : steps) {
      double daysBefore = exposure.bins().daysBefore(step.position);
      market.addTime(prices, now, daysBefore, level, levels);
      now = daysBefore;
      int option = optionOf[exposure.productOf(step.row)];
      if (step.kind == Kind.SALE) {
        double[] met = prices.clone();
        met[option] = exposure.price(step.row);
        market.addSale(met, now, option, step.seats);
      } else {
        prices[option] = step.kind == Kind.OPEN ? exposure.price(step.row) : Control.CLOSED;
      }
    }
  }
}
