package farebox.engine.solver.dp;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.method.Problem;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.solver.assortment.OfferSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Resources whose seats left are followed jointly, and the markets that sell them. A <i>state</i>
 * is one combination of seats left, as a number.
 */
public final class Block {

  /** Demand this many standard deviations above its mean never comes. */
  private static final double DEVIATIONS = 10;

  private final Problem problem;
  private final int[] resources;
  private final List<FareMarket> markets;

  /** By place in the block: the most seats that are followed. Any more would be worth nothing. */
  private final int[] seats;

  private final int[] strides;
  private final double partiesPerCustomer;
  private final double[] parties;

  /** Quick, whatever the number of states. The resources are ascending. */
  public Block(Problem problem, FareMarkets all, int... resources) {
    this.problem = problem;
    this.resources = resources;
    markets = all.on(resources);
    seats = Arrays.stream(resources).map(resource -> seatsThatMatter(all, resource)).toArray();
    strides = new int[resources.length];
    Arrays.setAll(strides, at -> at == 0 ? 1 : strides[at - 1] * (seats[at - 1] + 1));
    CompiledDemand demand = problem.scenario().demand();
    partiesPerCustomer =
        IntStream.rangeClosed(1, demand.largestParty())
            .mapToDouble(demand::partiesPerCustomer)
            .sum();
    parties = Arrays.stream(customers(markets)).map(count -> count * partiesPerCustomer).toArray();
  }

  private double[] customers(List<FareMarket> among) {
    double[] customers = new double[problem.scenario().horizon().periodCount()];
    for (FareMarket market : among) {
      Arrays.setAll(customers, period -> customers[period] + market.arrivals(period));
    }
    return customers;
  }

  /** A full resource is followed with one seat, so that a cancelled seat has a value. */
  private int seatsThatMatter(FareMarkets all, int resource) {
    double customers = Arrays.stream(customers(all.on(resource))).sum();
    int party = problem.scenario().demand().largestParty();
    double most = customers + DEVIATIONS * (Math.sqrt(customers * party) + party);
    return (int) Math.max(1, Math.min(problem.sales().seatsLeft(resource), most));
  }

  public int[] resources() {
    return resources;
  }

  public List<FareMarket> markets() {
    return markets;
  }

  /** The number of states, which may be far too many to number. */
  public double size() {
    return Arrays.stream(seats).mapToDouble(most -> most + 1).reduce(1, (a, b) -> a * b);
  }

  public int seats(int place) {
    return seats[place];
  }

  /** The expected parties of its markets over the whole horizon. */
  public double parties() {
    return Arrays.stream(parties).sum();
  }

  /** Steps that each expect at most this many parties. */
  public TimeSteps steps(double partiesPerStep) {
    return commonSteps(List.of(this), Block::partiesByPeriod, partiesPerStep);
  }

  /**
   * Steps for several blocks, in each of which none expects more than so many arrivals.
   *
   * @param arrivals those of a block that count, by period
   */
  public static TimeSteps commonSteps(
      List<Block> blocks, Function<Block, double[]> arrivals, double perStep) {
    Problem problem = blocks.get(0).problem;
    double[] most = new double[problem.scenario().horizon().periodCount()];
    for (Block block : blocks) {
      double[] own = arrivals.apply(block);
      Arrays.setAll(most, period -> Math.max(most[period], own[period]));
    }
    return new TimeSteps(problem.scenario().horizon(), problem.sales().daysLeft(), most, perStep);
  }

  public double[] partiesByPeriod() {
    return parties;
  }

  /**
   * The parties who would buy its seats if those cost nothing and every route that avoids the block
   * were sold out. No state sells to more.
   */
  public double[] mostBuyersByPeriod() {
    double[] buyers = new double[parties.length];
    for (FareMarket market : markets) {
      double[] costs = new double[market.routeCount()];
      Arrays.setAll(
          costs, route -> inside(market.route(route)).isEmpty() ? FareMarket.SOLD_OUT : 0);
      var offer = new OfferSet(market);
      for (int period = problem.sales().period(); period < buyers.length; period++) {
        market.offerSets(period).findBest(costs, offer);
        buyers[period] +=
            partiesPerCustomer * IntStream.range(0, costs.length).mapToDouble(offer::seats).sum();
      }
    }
    return buyers;
  }

  /** The state with these seats left of each resource. */
  public int state(IntUnaryOperator seatsLeft) {
    int state = 0;
    for (int place = 0; place < resources.length; place++) {
      state += strides[place] * Math.min(seats[place], seatsLeft.applyAsInt(resources[place]));
    }
    return state;
  }

  /** By state, its value at departure: nothing, less what overbooking is expected to lose. */
  double[] finalValues() {
    Supply supply = problem.scenario().supply();
    double[] values = new double[(int) size()];
    for (int place = 0; supply.isOverbooked() && place < resources.length; place++) {
      int spare = Math.max(0, problem.sales().seatsLeft(resources[place]) - seats[place]);
      for (int state = 0; state < values.length; state++) {
        int left = state / strides[place] % (seats[place] + 1);
        values[state] -= supply.denialLoss(resources[place], left + spare);
      }
    }
    return values;
  }

  /** By how much the state falls when seats are sold that are left on all of a route. */
  int fall(IntUnaryOperator seatsLeft, int[] route, int sold) {
    int fall = 0;
    for (int resource : route) {
      int place = placeOf(resource);
      if (place >= 0) {
        int spare = Math.max(0, seatsLeft.applyAsInt(resource) - seats[place]);
        fall += strides[place] * Math.max(0, sold - spare);
      }
    }
    return fall;
  }

  boolean contains(int resource) {
    return placeOf(resource) >= 0;
  }

  private int placeOf(int resource) {
    // Most blocks have one or two resources, for which this is quicker than a binary search.
    int place = resources.length - 1;
    while (place >= 0 && resources[place] != resource) {
      place--;
    }
    return place;
  }

  /** The part of a route that lies within the block. */
  List<Integer> inside(int[] route) {
    return Arrays.stream(route).filter(this::contains).boxed().toList();
  }

  SeatUse seatUse(List<Integer> inside) {
    int[] places = inside.stream().mapToInt(this::placeOf).toArray();
    byte[] room = new byte[(int) size()];
    Arrays.fill(room, Byte.MAX_VALUE);
    for (int place : places) {
      for (int state = 0; state < room.length; state++) {
        room[state] = (byte) Math.min(room[state], state / strides[place] % (seats[place] + 1));
      }
    }
    return new SeatUse(Arrays.stream(places).map(place -> strides[place]).sum(), room);
  }
}
