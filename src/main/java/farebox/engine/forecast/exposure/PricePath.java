package farebox.engine.forecast.exposure;

import farebox.engine.forecast.exposure.FareInference.Observation;
import java.util.List;

/** The row of prices at which one product stood while one departure was on sale. */
final class PricePath {
  static final int CLOSED = -1;

  private final Bins bins;
  private final PriceRows rows;
  private final int product;
  private final Steps steps = new Steps();
  private final Steps loads;
  private final double departs;
  private double predictedUntil;

  PricePath(Bins bins, PriceRows rows, int product, Steps loads, double departs) {
    this.bins = bins;
    this.rows = rows;
    this.product = product;
    this.loads = loads;
    this.departs = departs;
  }

  void clear() {
    steps.clear();
    steps.add(Double.NEGATIVE_INFINITY, CLOSED);
    predictedUntil = Double.NEGATIVE_INFINITY;
  }

  /** Adds a change of level, which is no earlier than those so far. */
  void record(double time, double level) {
    int row = rows.row(product, level);
    if (steps.value(steps.count() - 1) != row) {
      steps.add(time, row);
    }
  }

  /** Adds the predicted levels between two times. Each rests only on the observations before it. */
  void predict(
      double from,
      double until,
      List<Observation> observations,
      FareInference.Predictor predictor) {
    int step = loads.at(from);
    int next = 0;
    for (double time = from; time < until; ) {
      while (next < observations.size() && observations.get(next).time() <= time) {
        predictor.observe(observations.get(next++));
      }
      while (loads.time(step + 1) <= time) {
        step++;
      }
      double end = Math.min(until, Math.min(predictor.nextChange(time), loads.time(step + 1)));
      end = next < observations.size() ? Math.min(end, observations.get(next).time()) : end;
      record(time, predictor.level(loads.value(step), (time + end) / 2));
      time = end;
    }
    predictedUntil = until;
  }

  double price(int row) {
    return rows.price(row);
  }

  /**
   * The row that a sale met. A change on record at the same moment may be its effect or its cause,
   * so of the rows that held then, it is the one nearest to the price paid.
   */
  int rowMet(double time, double paid) {
    int step = steps.at(Math.nextDown(time));
    int met = (int) steps.value(step);
    while (steps.time(++step) == time && (met == CLOSED || time >= predictedUntil)) {
      int row = (int) steps.value(step);
      if (row != CLOSED
          && (met == CLOSED || Math.abs(price(row) - paid) < Math.abs(price(met) - paid))) {
        met = row;
      }
    }
    return met;
  }

  /** Adds the spells between two times in which the product was open and had seats. */
  void addSpells(double from, double until, ObservedDeparture.Builder departure) {
    int step = steps.at(from);
    int load = loads.at(from);
    for (double time = from; time < until; ) {
      boolean full = loads.value(load) >= 1;
      double end = Math.min(until, steps.time(step + 1));
      while (loads.time(load + 1) <= end && (loads.value(load + 1) >= 1) == full) {
        load++;
      }
      end = Math.min(end, loads.time(load + 1));
      int row = (int) steps.value(step);
      if (end > time && row != CLOSED && !full) {
        departure.addSpell(row, bins.position(departs - time), bins.position(departs - end));
      }
      time = end;
      step += steps.time(step + 1) <= time ? 1 : 0;
      load += loads.time(load + 1) <= time ? 1 : 0;
    }
  }
}
