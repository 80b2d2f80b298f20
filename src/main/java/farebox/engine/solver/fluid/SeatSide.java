package farebox.engine.solver.fluid;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.model.Coaches;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.List;

/**
 * The supply side of the fluid dual: what the seats earn at given bid prices, less the cost of
 * coaches and of standing.
 *
 * <p>A train's best formation jumps as the bid prices change. The proximal point method smooths
 * that with a quadratic charge for moving away from the last formation, and repeats until it stays.
 */
final class SeatSide {

  /**
   * The proximal step: a bid price of a hundredth of a ticket adds about a whole train's coaches.
   */
  private static final double PROXIMAL_STEP = 100;

  private final FluidModel model;
  private final Supply supply;
  private final List<CoachRange> ranges;

  /** By pool: the passengers so far; unreserved ones in expectation. */
  private final double[] aboard;

  /** By resource: the most reserved passengers. */
  private final int[] capacity;

  private final CoachRange.Split[] anchors;
  private final CoachRange.Split[] splits;

  SeatSide(FluidModel model, SalesState sales, List<CoachRange> ranges) {
    this.model = model;
    this.supply = model.scenario().supply();
    this.ranges = ranges;
    aboard = new double[model.poolCount()];
    for (int product = 0; product < supply.productCount(); product++) {
      model.board(product, sales.ticketsSold(product), aboard);
    }
    capacity = new int[supply.resourceCount()];
    for (int resource = 0; resource < capacity.length; resource++) {
      int train = supply.resource(resource).train();
      capacity[resource] =
          train == Resource.NO_TRAIN
              ? sales.seatsSold(resource) + sales.seatsLeft(resource)
              : ranges.get(train).maxReserved() * coaches(train).seats();
    }
    anchors = ranges.stream().map(range -> range.nearest(0, 0)).toArray(CoachRange.Split[]::new);
    splits = anchors.clone();
  }

  private Coaches coaches(int train) {
    return supply.trains().get(train).coaches();
  }

  boolean isFull(int resource) {
    return aboard[resource] >= capacity[resource];
  }

  /** The highest sensible bid price of each pool, given the most passengers that can yet come. */
  double[] ceilings(double mostPassengers) {
    double[] ceilings = new double[model.poolCount()];
    Arrays.fill(ceilings, 0, capacity.length, Double.POSITIVE_INFINITY);
    for (Train train : supply.trains()) {
      double exponent = train.coaches().standingExponent();
      for (int resource : train.resources()) {
        int pool = model.unreservedPool(resource);
        ceilings[pool] =
            train.coaches().standingPenalty()
                * exponent
                * Math.pow(aboard[pool] + mostPassengers, exponent - 1);
      }
    }
    return ceilings;
  }

  /**
   * Returns the value of the seats.
   *
   * @param exact true for the dual's own value, false for the one with the proximal term
   * @param room filled with the passengers that each pool has room for
   */
  double evaluate(double[] bidPrices, boolean exact, double[] room) {
    double value = 0;
    for (int pool = 0; pool < room.length; pool++) {
      boolean fixed = pool < capacity.length && supply.resource(pool).hasFixedSeats();
      room[pool] = (fixed ? capacity[pool] : 0) - aboard[pool];
      value += bidPrices[pool] * room[pool];
    }
    for (int train = 0; train < splits.length; train++) {
      value +=
          runCoaches(train, bidPrices, exact, room)
              + letStand(supply.trains().get(train), bidPrices, room);
    }
    return value;
  }

  private double runCoaches(int index, double[] bidPrices, boolean exact, double[] room) {
    Train train = supply.trains().get(index);
    int seats = train.coaches().seats();
    double reservedGain = model.reservedCoachGain(train, bidPrices);
    double unreservedGain = model.unreservedCoachGain(train, bidPrices);
    double step = PROXIMAL_STEP * Math.max(1, train.coaches().max()) / (seats * model.priceScale());
    CoachRange.Split anchor = anchors[index];
    CoachRange.Split split =
        ranges
            .get(index)
            .nearest(
                anchor.reserved() + step * reservedGain,
                anchor.unreserved() + step * unreservedGain);
    splits[index] = split;
    for (int resource : train.resources()) {
      room[resource] += seats * split.reserved();
      room[model.unreservedPool(resource)] += seats * split.unreserved();
    }
    return exact
        ? ranges.get(index).bestGain(reservedGain, unreservedGain)
        : reservedGain * split.reserved()
            + unreservedGain * split.unreserved()
            - squaredDistance(split, anchor) / (2 * step);
  }

  /**
   * Passengers stand until the marginal penalty equals the bid price. A linear penalty caps the bid
   * price instead.
   */
  private double letStand(Train train, double[] bidPrices, double[] room) {
    Coaches coaches = train.coaches();
    double exponent = coaches.standingExponent();
    if (exponent == 1 || coaches.standingPenalty() == 0) {
      return 0;
    }
    double value = 0;
    for (int resource : train.resources()) {
      int pool = model.unreservedPool(resource);
      double standing =
          Math.pow(bidPrices[pool] / (coaches.standingPenalty() * exponent), 1 / (exponent - 1));
      room[pool] += standing;
      value += bidPrices[pool] * standing * (1 - 1 / exponent);
    }
    return value;
  }

  /** Anchors each train at its last formation, and returns how many seats that moved it at most. */
  double reanchor() {
    double moved = 0;
    for (int train = 0; train < splits.length; train++) {
      moved =
          Math.max(
              moved,
              coaches(train).seats() * Math.sqrt(squaredDistance(splits[train], anchors[train])));
      anchors[train] = splits[train];
    }
    return moved;
  }

  void anchorAt(List<CoachRange.Split> earlier) {
    Arrays.setAll(
        anchors,
        train ->
            ranges
                .get(train)
                .nearest(earlier.get(train).reserved(), earlier.get(train).unreserved()));
  }

  private static double squaredDistance(CoachRange.Split one, CoachRange.Split other) {
    double reserved = one.reserved() - other.reserved();
    double unreserved = one.unreserved() - other.unreserved();
    return reserved * reserved + unreserved * unreserved;
  }

  List<CoachRange.Split> splits() {
    return List.of(splits);
  }

  double aboard(int pool) {
    return aboard[pool];
  }
}
