package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.Quotes;
import farebox.engine.demand.SegmentDemand;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Learns a departure's level from its own sales. It sets them against what the forecast expects at
 * the prices that were really on offer, so that a high price or a closure is not taken for low
 * demand. It sees no customer who does not buy.
 */
final class LevelLearner {
  /** How often in a horizon it looks at the prices, besides after sales and reviews. */
  private static final int LOOKS = 64;

  /** A look prices every option, so a large network takes one only after several sales. */
  private static final int OPTIONS_PER_SALE = 8;

  private final CompiledScenario forecast;
  private final Inventory inventory;
  private final Quotes quotes;
  private final Checkpoints looks;
  private final double seatsPerParty;
  private final long salesPerLook;
  private final double[] prices;
  private final double[] shares;
  private double countedUntil;
  private double expectedSeatsPerDay;
  private long salesSinceLook;
  private long fillsAndFrees;

  LevelLearner(CompiledScenario forecast, Inventory inventory, Quotes quotes) {
    this.forecast = forecast;
    this.inventory = inventory;
    this.quotes = quotes;
    looks =
        Checkpoints.periodStarts(forecast.horizon())
            .and(
                Checkpoints.byCustomersLeft(
                    forecast,
                    IntStream.range(1, LOOKS).mapToDouble(look -> look / (double) LOOKS)));
    seatsPerParty = forecast.demand().meanPartyOfACustomer();
    salesPerLook = forecast.optionCount() / forecast.horizon().periodCount() / OPTIONS_PER_SALE;
    prices = new double[forecast.supply().productCount()];
    shares = new double[forecast.demand().maxOptions()];
    countedUntil = inventory.daysLeft();
    if (inventory.level().isCertain()) {
      inventory.setLevel(LevelEstimate.withSpread(forecast.levelSpread()));
    }
  }

  /** The days left at the next {@link #look}, or {@link Control#NEVER}. */
  double nextLook() {
    return looks.after(inventory.daysLeft());
  }

  /** Brings the level up to now. */
  void update() {
    count(0);
  }

  /** A cancelled ticket was demand all the same, so only sales count. */
  void booked(int seats) {
    count(Math.max(0, seats));
    salesSinceLook++;
  }

  boolean wantsToLook() {
    return salesSinceLook >= salesPerLook || fillsAndFrees != inventory.fillsAndFrees();
  }

  private void count(int seats) {
    inventory.setLevel(levelAfter(seats));
    countedUntil = inventory.daysLeft();
  }

  /** The level now, if so many seats had just been sold. */
  LevelEstimate levelAfter(int seats) {
    double expected = expectedSeatsPerDay * (countedUntil - inventory.daysLeft());
    return inventory.level().after(seats / seatsPerParty, expected / seatsPerParty);
  }

  /** Notes how fast the prices that are now on offer should sell. */
  void look() {
    salesSinceLook = 0;
    fillsAndFrees = inventory.fillsAndFrees();
    Arrays.setAll(prices, product -> quotes.price(product, 1));
    int period = inventory.period();
    double seats = 0;
    for (int index = 0; index < forecast.demand().segmentCount(); index++) {
      SegmentDemand segment = forecast.demand().segment(index);
      segment.shares(period, prices, shares);
      for (int option = 0; option < segment.products().length; option++) {
        seats += segment.arrivals(period) * shares[option];
      }
    }
    expectedSeatsPerDay = seats / forecast.horizon().days(period);
  }
}
