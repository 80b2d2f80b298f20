package farebox.engine;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cabin;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.NoShows;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import farebox.engine.validation.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Builds a small scenario in a few lines. Unless told otherwise it has one period of ten days. */
public final class Sketch {

  private final List<Service> services = new ArrayList<>();
  private final List<Leg> legs = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private List<Period> periods = List.of(new Period(10, null));
  private List<Double> groupShares = Forecast.SINGLES;
  private PriceRules rules = PriceRules.NONE;
  private final List<Rival> rivals = new ArrayList<>();
  private Cancellations cancellations = Cancellations.NONE;
  private NoShows noShows = NoShows.NONE;

  /** A service with fixed seats, whose legs are named {@code id1}, {@code id2} and so on. */
  public Sketch bus(String id, int... seatsByLeg) {
    return service(
        new Service(id, null),
        seatsByLeg.length,
        leg -> List.of(new Cabin(Cabin.STANDARD, seatsByLeg[leg], 0)));
  }

  /** A train whose coaches are a decision, with legs named as those of a {@link #bus}. */
  public Sketch train(String id, int legCount, Coaches coaches) {
    return service(new Service(id, coaches), legCount, leg -> List.of());
  }

  public Sketch service(Service service, int legCount, IntFunction<List<Cabin>> cabins) {
    services.add(service);
    for (int leg = 1; leg <= legCount; leg++) {
      legs.add(
          new Leg(
              service.id() + leg,
              service.id(),
              "Stop " + leg,
              "Stop " + (leg + 1),
              null,
              null,
              null,
              cabins.apply(leg - 1)));
    }
    return this;
  }

  public Sketch product(String id, Pricing pricing, String... along) {
    return product(new Product(id, Cabin.STANDARD, new Route.Reserved(List.of(along)), pricing));
  }

  public Sketch product(Product product) {
    products.add(product);
    return this;
  }

  public Sketch unreserved(String id, Pricing pricing, Route.Ride... rides) {
    return product(new Product(id, Cabin.STANDARD, new Route.Unreserved(List.of(rides)), pricing));
  }

  public Sketch periods(Period... earliestFirst) {
    periods = List.of(earliestFirst);
    return this;
  }

  public Sketch groupShares(double... shares) {
    groupShares = list(shares);
    return this;
  }

  public Sketch rules(PriceRules priceRules) {
    rules = priceRules;
    return this;
  }

  /** A segment with its arrivals in each period. */
  public Sketch segment(Demand demand, double... arrivals) {
    segments.add(new Segment("segment " + (segments.size() + 1), list(arrivals), demand));
    return this;
  }

  /** Gives the last product a cost for each passenger. */
  public Sketch costing(double cost) {
    products.add(products.remove(products.size() - 1).withCost(cost));
    return this;
  }

  /** Gives the last segment a discount. */
  public Sketch discounted(double share) {
    segments.add(segments.remove(segments.size() - 1).withDiscount(share));
    return this;
  }

  public Sketch rival(String id, double... prices) {
    rivals.add(new Rival(id, new ByPeriod(list(prices))));
    return this;
  }

  /** A service of one leg, named {@code id1}, with a selling limit. */
  public Sketch limitedBus(String id, int seats, int sellingLimit) {
    return service(
        new Service(id, null),
        1,
        leg -> List.of(new Cabin(Cabin.STANDARD, seats, 0, sellingLimit)));
  }

  public Sketch cancellations(double share, double fee) {
    cancellations = new Cancellations(share, fee);
    return this;
  }

  public Sketch noShows(double share, double refund, double deniedCost) {
    noShows = new NoShows(share, refund, deniedCost);
    return this;
  }

  public Scenario scenario() {
    return Validation.require(
        new Scenario(
            "Sketch",
            null,
            "EUR",
            new Network(services, legs, products, rules),
            new Forecast(periods, groupShares, segments, 0, rivals, cancellations, noShows)));
  }

  public CompiledScenario indexed() {
    return CompiledScenario.of(scenario());
  }

  public static Pricing fares(double... prices) {
    return new Pricing.Fares(list(prices));
  }

  public static Demand logit(double priceSensitivity, Demand.Option... options) {
    return new Demand.Logit(List.of(options), ByPeriod.constant(priceSensitivity), ByPeriod.ZERO);
  }

  public static Demand.Option option(String product, double utility) {
    return new Demand.Option(product, utility, null);
  }

  public static Demand willingness(String product, double[] prices, double[]... sharesByPeriod) {
    return new Demand.Willingness(
        product, list(prices), Arrays.stream(sharesByPeriod).map(Sketch::list).toList());
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
