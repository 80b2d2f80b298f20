package farebox.engine.solver.assortment;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.Market;
import farebox.engine.numeric.Incidence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A scenario's products, split into the markets that can be priced one at a time. */
public final class FareMarkets {

  private final CompiledScenario scenario;
  private final FareMarket[] markets;
  private final int[] marketOf;
  private final int[] memberOf;
  private final int[][] marketsOn;

  /** Quick: a market works out its demand only when that is first asked for. */
  public FareMarkets(CompiledScenario scenario) {
    this.scenario = scenario;
    int products = scenario.supply().productCount();
    List<Market> all = scenario.demand().markets();
    markets = new FareMarket[all.size()];
    marketOf = new int[products];
    memberOf = new int[products];
    for (int market = 0; market < markets.length; market++) {
      markets[market] = new FareMarket(scenario, market, all.get(market));
      int[] members = all.get(market).products();
      for (int member = 0; member < members.length; member++) {
        marketOf[members[member]] = market;
        memberOf[members[member]] = member;
      }
    }
    marketsOn =
        Incidence.transpose(
            stream().map(FareMarket::resources).toArray(int[][]::new),
            scenario.supply().resourceCount());
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  public int count() {
    return markets.length;
  }

  public FareMarket get(int market) {
    return markets[market];
  }

  public Stream<FareMarket> stream() {
    return Arrays.stream(markets);
  }

  public FareMarket of(int product) {
    return markets[marketOf[product]];
  }

  /** A product's place within its market. */
  public int memberOf(int product) {
    return memberOf[product];
  }

  /** The markets that sell a seat of any of these resources. */
  public List<FareMarket> on(int... resources) {
    return Arrays.stream(resources)
        .flatMap(resource -> Arrays.stream(marketsOn[resource]))
        .distinct()
        .sorted()
        .mapToObj(this::get)
        .toList();
  }

  /** The resources in sets that no market ties to one another. */
  public int[][] independentParts() {
    return Incidence.components(marketsOn.length, stream().map(FareMarket::resources).toList());
  }

  /** Whether every market's best offer is found for certain, as a true bound needs. */
  public boolean areExact() {
    return stream().allMatch(FareMarket::isExact);
  }
}
