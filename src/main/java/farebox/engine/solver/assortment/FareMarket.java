package farebox.engine.solver.assortment;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.Margin;
import farebox.engine.demand.Market;
import farebox.engine.sales.Control;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * A {@link Market} whose products have lists of fares.
 *
 * <p>A <i>member</i> is a product's place in the market. A <i>level</i> is a place in a member's
 * ascending fares; the level after the last closes it. A <i>route</i> is a set of resources that
 * one or more members use, and so has one cost.
 */
public final class FareMarket {

  /** The cost of a route with no seat left. It is finite so that selling none of it costs 0. */
  public static final double SOLD_OUT = 1e100;

  private static final double MAX_LISTED_OFFERS = 4096;
  private static final double MAX_LISTED_OVER_ALL_PERIODS = 500_000;

  /** About how often a search looks at each fare of each segment. */
  private static final int SEARCH_SWEEPS = 12;

  private final CompiledScenario scenario;
  private final int index;
  private final int[] products;
  private final int[] segments;
  private final int[][] routes;
  private final int[] resources;
  private final int[] routeOf;
  private final double[][] fares;

  /** By member and level: the most that the operator keeps of the fare from any segment. */
  private final double[][] margins;

  private final boolean hasChoice;
  private final AtomicReferenceArray<MarketDemand> demands;
  private final AtomicReferenceArray<OfferSets> offerSetsByPeriod;

  FareMarket(CompiledScenario scenario, int index, Market market) {
    Supply supply = scenario.supply();
    this.scenario = scenario;
    this.index = index;
    products = market.products();
    segments = market.segments();
    List<List<Integer>> used =
        Arrays.stream(products)
            .mapToObj(
                product -> Arrays.stream(supply.resourcesOf(product)).sorted().boxed().toList())
            .toList();
    List<List<Integer>> distinct = used.stream().distinct().toList();
    routes =
        distinct.stream()
            .map(route -> route.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    resources = Arrays.stream(routes).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    routeOf = used.stream().mapToInt(distinct::indexOf).toArray();
    fares = Arrays.stream(products).mapToObj(supply::fares).toArray(double[][]::new);
    margins =
        Arrays.stream(products)
            .mapToObj(product -> bestMargins(scenario, product))
            .toArray(double[][]::new);
    hasChoice = scenario.demand().hasChoice(market);
    demands = new AtomicReferenceArray<>(scenario.horizon().periodCount());
    offerSetsByPeriod = new AtomicReferenceArray<>(scenario.horizon().periodCount());
  }

  private static double[] bestMargins(CompiledScenario scenario, int product) {
    List<Margin> margins = scenario.demand().marginsOf(product).distinct().toList();
    double[] fares = scenario.supply().fares(product);
    return margins.stream().allMatch(Margin::isWholePrice)
        ? fares
        : Arrays.stream(fares)
            .map(
                fare -> margins.stream().mapToDouble(margin -> margin.at(fare)).max().orElseThrow())
            .toArray();
  }

  /** Its place among the {@link FareMarkets}. */
  public int index() {
    return index;
  }

  public int size() {
    return products.length;
  }

  public int[] products() {
    return products;
  }

  int[] segments() {
    return segments;
  }

  public int routeCount() {
    return routes.length;
  }

  /** A route's resources, ascending. */
  public int[] route(int route) {
    return routes[route];
  }

  public int routeOf(int member) {
    return routeOf[member];
  }

  public int[] resources() {
    return resources;
  }

  /** What each route costs, at these prices for a seat of each resource. */
  public double[] routeCosts(double[] bidPrices) {
    double[] costs = new double[routes.length];
    for (int route = 0; route < routes.length; route++) {
      for (int resource : routes[route]) {
        costs[route] += bidPrices[resource];
      }
    }
    return costs;
  }

  public int closedLevel(int member) {
    return fares[member].length;
  }

  public double price(int member, int level) {
    return level == fares[member].length ? Control.CLOSED : fares[member][level];
  }

  /** The most that the operator keeps of a fare from any segment; infinite where it is closed. */
  public double margin(int member, int level) {
    return level == fares[member].length ? Control.CLOSED : margins[member][level];
  }

  /** The level of a member's cheapest fare whose margin is strictly above a cost. */
  public int levelAbove(int member, double cost) {
    double[] ladder = margins[member];
    int level = 0;
    while (level < ladder.length && ladder[level] <= cost) {
      level++;
    }
    return level;
  }

  /** The expected customers in a period, buyers or not. */
  public double arrivals(int period) {
    double total = 0;
    for (int segment : segments) {
      total += scenario.demand().segment(segment).arrivals(period);
    }
    return total;
  }

  /** The same over the whole horizon. */
  public double customers() {
    return IntStream.range(0, offerSetsByPeriod.length()).mapToDouble(this::arrivals).sum();
  }

  /** Whether any of its customers choose among products, and so pay one price for a whole party. */
  public boolean hasChoice() {
    return hasChoice;
  }

  /** The number of ways to set its members' levels. */
  public double offerCount() {
    return Arrays.stream(fares).mapToDouble(ladder -> ladder.length + 1).reduce(1, (a, b) -> a * b);
  }

  /** Whether it has few enough offers to list them. */
  public boolean isListed() {
    double offers = offerCount();
    return size() == 1
        || (offers <= MAX_LISTED_OFFERS
            && offers * offerSetsByPeriod.length() <= MAX_LISTED_OVER_ALL_PERIODS);
  }

  /** Whether its best offer is found for certain. The search cannot miss with one segment. */
  public boolean isExact() {
    return isListed() || segments.length == 1;
  }

  /** Roughly the multiplications that finding one best offer takes. */
  public double effort() {
    return isListed()
        ? offerCount() * routes.length
        : (double) SEARCH_SWEEPS
            * segments.length
            * IntStream.range(0, size()).map(member -> closedLevel(member) + 1).sum();
  }

  public MarketDemand demand(int period) {
    if (demands.get(period) == null) {
      demands.set(period, new MarketDemand(this, scenario.demand(), period));
    }
    return demands.get(period);
  }

  public OfferSets offerSets(int period) {
    if (offerSetsByPeriod.get(period) == null) {
      var demand = new MarketDemand(this, scenario.demand(), period);
      offerSetsByPeriod.set(
          period,
          isListed() ? new EnumeratedOfferSets(this, demand) : new SearchedOfferSets(this, demand));
    }
    return offerSetsByPeriod.get(period);
  }
}
