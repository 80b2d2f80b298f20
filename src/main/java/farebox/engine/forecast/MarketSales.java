package farebox.engine.forecast;

import farebox.engine.compiled.Horizon;
import farebox.engine.model.Product;
import farebox.engine.sales.Control;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The history of products that compete for the same customers, as time on sale and seats sold at
 * each set of prices. Time off sale is in no spell, which is what undoes the censoring.
 */
final class MarketSales {
  /** Moments in each period at which the departures' prices are compared. */
  private static final int PROBES = 4;

  final String name;
  final List<Product> products;
  private final Horizon horizon;
  private final Map<Key, Spell> spells = new LinkedHashMap<>();

  /** The log prices met at each probe, by option. */
  private final Spread[][] probes;

  /** Equal to another with the same period and prices. */
  private record Key(int period, DoubleBuffer prices) {}

  MarketSales(String name, List<Product> products, Horizon horizon) {
    this.name = name;
    this.products = products;
    this.horizon = horizon;
    probes = new Spread[products.size()][PROBES * horizon.periodCount()];
    Arrays.stream(probes).forEach(row -> Arrays.setAll(row, probe -> new Spread()));
  }

  /** These prices held between two moments, at this level of the market and of each option. */
  void addTime(double[] prices, double from, double until, double level, double[] levels) {
    if (from <= until || Arrays.stream(prices).allMatch(price -> price == Control.CLOSED)) {
      return;
    }
    for (int period = horizon.periodAt(from);
        period < horizon.periodCount() && horizon.start(period) > until;
        period++) {
      Spell spell = spell(period, prices);
      double days = Math.min(from, horizon.start(period)) - Math.max(until, horizon.end(period));
      spell.days += level * days;
      for (int option = 0; option < levels.length; option++) {
        spell.optionDays[option] += levels[option] * days;
      }
      for (int probe = 0; probe < PROBES; probe++) {
        double moment = horizon.start(period) - (probe + 0.5) / PROBES * horizon.days(period);
        if (moment <= from && moment > until) {
          probe(PROBES * period + probe, prices);
        }
      }
    }
  }

  private void probe(int probe, double[] prices) {
    for (int option = 0; option < prices.length; option++) {
      if (prices[option] != Control.CLOSED) {
        probes[option][probe].add(Math.log(prices[option]));
      }
    }
  }

  void addSale(double[] prices, double daysBefore, int option, int seats) {
    spell(horizon.periodAt(daysBefore), prices).sold[option] += seats;
  }

  private Spell spell(int period, double[] prices) {
    double[] copy = prices.clone();
    return spells.computeIfAbsent(
        new Key(period, DoubleBuffer.wrap(copy)), key -> new Spell(period, copy));
  }

  Collection<Spell> spells() {
    return spells.values();
  }

  Stream<Spell> spellsOffering(int option) {
    return spells.values().stream().filter(spell -> spell.offers(option));
  }

  double sold(int option) {
    return spells.values().stream().mapToDouble(spell -> spell.sold[option]).sum();
  }

  /**
   * How much the history says about an option's price elasticity: about one over its squared
   * standard error. Only prices that differ between departures at the same time before departure
   * count, because a price that follows the calendar cannot be told from the booking curve.
   */
  double evidence(int option) {
    double[] variance = new double[horizon.periodCount()];
    for (int probe = 0; probe < probes[option].length; probe++) {
      variance[probe / PROBES] += probes[option][probe].variance() / PROBES;
    }
    return spells.values().stream()
        .mapToDouble(spell -> spell.sold[option] * variance[spell.period])
        .sum();
  }

  /** Welford's running variance, which stays exactly 0 while all values are the same. */
  private static final class Spread {
    private int count;
    private double mean;
    private double squares;

    void add(double value) {
      double step = value - mean;
      mean += step / ++count;
      squares += step * (value - mean);
    }

    double variance() {
      return count == 0 ? 0 : squares / count;
    }
  }
}
