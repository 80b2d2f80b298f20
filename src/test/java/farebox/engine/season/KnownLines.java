package farebox.engine.season;

import farebox.engine.Sketch;
import farebox.engine.controls.Controls;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Lines without sales to learn from, whose own forecast stands in, so the answers are known. */
final class KnownLines {

  static final LocalDate DATE = LocalDate.of(2026, 3, 29);
  static final int DAY = LocalDays.day(DATE);
  static final double[] FARES = {10, 20, 30, 40};

  /** With ample seats the second fare earns most: 12 a customer, against 10, 9 and 4. */
  static final double[] SHARES = {1, 0.6, 0.3, 0.1};

  static final PricingRequest USUAL = PricingRequest.in(ZoneOffset.UTC);

  private KnownLines() {}

  /** A bus of two legs with the products first, second and through, and so many customers each. */
  static Sketch twoLegs(int seats, double first, double second, double through) {
    return new Sketch()
        .bus("L", seats, seats)
        .product("first", Sketch.fares(FARES), "L1")
        .product("second", Sketch.fares(FARES), "L2")
        .product("through", Sketch.fares(FARES), "L1", "L2")
        .segment(Sketch.willingness("first", FARES, SHARES), first)
        .segment(Sketch.willingness("second", FARES, SHARES), second)
        .segment(Sketch.willingness("through", FARES, SHARES), through);
  }

  static Sketch coach(int seats, double customers) {
    return new Sketch()
        .bus("L", seats)
        .product("seat", Sketch.fares(FARES), "L1")
        .segment(Sketch.willingness("seat", FARES, SHARES), customers);
  }

  /** Lets the legs leave at these hours, in their order. */
  static Scenario leaving(Sketch sketch, double... hours) {
    Network old = sketch.scenario().network();
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : old.legs()) {
      legs.add(
          new Leg(
              leg.id(),
              leg.service(),
              leg.from(),
              leg.to(),
              new ClockTime((int) (60 * hours[legs.size()])),
              null,
              null,
              leg.cabins()));
    }
    return sketch
        .scenario()
        .withNetwork(new Network(old.services(), legs, old.products(), old.priceRules()));
  }

  static SalesHistory.Builder history(Scenario line, double asOf) {
    SalesHistory.Builder history = SalesHistory.builder(asOf, Timing.TIME);
    Item.allOf(line.network()).forEach(history::item);
    return history;
  }

  static DateControls priced(Scenario line, SalesHistory.Builder history, PricingRequest request) {
    return new NightlyPricing(line, history.build(), request, Progress.NONE)
        .dates(List.of(DATE), Workers.SERIAL, Progress.NONE)
        .get(0);
  }

  static Controls price(Scenario line, SalesHistory.Builder history, PricingRequest request) {
    return priced(line, history, request).controls();
  }

  static Controls price(Scenario line, SalesHistory.Builder history) {
    return price(line, history, USUAL);
  }

  static double opening(Controls controls, int product) {
    return controls.byProduct().get(product).get(0).price();
  }
}
