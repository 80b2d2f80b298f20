package farebox.engine.controls;

import farebox.engine.model.Pricing;
import farebox.engine.sales.Control;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Fits one product's fares and protection levels to the prices that a plan named for it. Controls
 * can only raise a price as seats go, whereas a plan also lowers it as time passes. Neighbouring
 * readings that are out of order are therefore pooled at their weighted median (isotonic
 * regression), in which the readings that are most likely to be reached count most.
 */
final class NestedFares {
  /** A product with a range of prices moves to a new one only for a rise of this share. */
  private static final double MIN_RISE = 0.08;

  private static final int MAX_RANGE_STEPS = 6;

  private record Reading(double price, double weight) {}

  /** Readings that share one price, from when so many seats are left. */
  private static final class Step {
    private final int seatsLeft;
    private final List<Reading> readings = new ArrayList<>();
    private double price;

    Step(int seatsLeft) {
      this.seatsLeft = seatsLeft;
    }

    void pool(List<Reading> more) {
      readings.addAll(more);
      readings.sort(Comparator.comparingDouble(Reading::price));
      double half = readings.stream().mapToDouble(Reading::weight).sum() / 2;
      for (Reading reading : readings) {
        price = reading.price();
        half -= reading.weight();
        if (half <= 0) {
          break;
        }
      }
    }
  }

  private final boolean listsFares;
  private final int seatsNow;
  private final int withheld;
  private final Deque<Step> steps = new ArrayDeque<>();
  private int seatsSeen;

  /** Of the seats that are left now, the plan sells none of the last {@code withheld}. */
  NestedFares(Pricing pricing, int seatsNow, int withheld) {
    this.withheld = withheld;
    this.listsFares = pricing instanceof Pricing.Fares;
    this.seatsNow = seatsNow;
  }

  /** Readings come with ever fewer seats left. */
  void add(int seats, double price, double weight) {
    // A review may release more seats than there are now, which these controls cannot.
    int seatsLeft = Math.min(seats, seatsNow);
    if (steps.isEmpty() || seatsLeft < seatsSeen) {
      steps.add(new Step(seatsLeft));
    }
    seatsSeen = seatsLeft;
    steps.getLast().pool(List.of(new Reading(price, weight)));
    Step last = steps.removeLast();
    while (!steps.isEmpty() && steps.getLast().price > last.price) {
      steps.getLast().pool(last.readings);
      last = steps.removeLast();
    }
    steps.add(last);
  }

  List<Controls.Fare> fares() {
    List<Controls.Fare> fares = new ArrayList<>();
    double price = steps.getFirst().price;
    for (Step step : steps) {
      if (step.price > price
          && (withheld == 0 || step.seatsLeft > withheld)
          && (listsFares
              || step.price == Control.CLOSED
              || isWorthAStep(price, step.price, fares.size()))) {
        fares.add(new Controls.Fare(price, step.seatsLeft, seatsNow - step.seatsLeft));
        price = step.price;
      }
    }
    if (price != Control.CLOSED && seatsNow > withheld) {
      fares.add(new Controls.Fare(price, withheld, seatsNow - withheld));
    }
    return fares;
  }

  private static boolean isWorthAStep(double price, double next, int stepsSoFar) {
    return next >= price * (1 + MIN_RISE) && stepsSoFar + 1 < MAX_RANGE_STEPS;
  }
}
