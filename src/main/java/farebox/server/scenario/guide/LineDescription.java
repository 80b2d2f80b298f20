package farebox.server.scenario.guide;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Period;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line in plain terms. Every train calls at every station, and a journey's passengers choose
 * among the trains.
 *
 * @param unreservedShare of the passengers; 0 unless the trains have coaches
 * @param pricing what a journey may cost, given today's price
 */
record LineDescription(
    List<String> stations,
    List<Train> trains,
    double unreservedShare,
    DoubleFunction<Pricing> pricing,
    List<Period> periods,
    List<Journey> journeys) {

  /**
   * A train with fixed seats, or with coaches to decide.
   *
   * @param popularity its passengers at equal prices, relative to the other trains'
   */
  record Train(String name, int seats, @Nullable Coaches coaches, double popularity) {}

  /** Between the stations at two positions. */
  record Journey(int from, int to, JourneyDemand early, JourneyDemand late) {}

  Scenario toScenario(String name, String currency) {
    var network =
        new Network(
            trains.stream().map(train -> new Service(train.name(), train.coaches())).toList(),
            trains.stream().flatMap(this::legsOf).toList(),
            journeys.stream().flatMap(this::productsOf).toList(),
            PriceRules.NONE);
    var forecast =
        new Forecast(periods, Forecast.SINGLES, journeys.stream().map(this::segmentOf).toList());
    String note =
        "At the prices that it was first described with, half of the customers who look for a ticket buy one.";
    return new Scenario(name, note, currency, network, forecast);
  }

  private Stream<Leg> legsOf(Train train) {
    List<Cabin> cabins =
        train.coaches() == null ? List.of(new Cabin(Cabin.STANDARD, train.seats(), 0)) : List.of();
    return IntStream.range(0, stations.size() - 1)
        .mapToObj(
            stop ->
                new Leg(
                    legId(train, stop),
                    train.name(),
                    stations.get(stop),
                    stations.get(stop + 1),
                    null,
                    null,
                    null,
                    cabins));
  }

  private Stream<Product> productsOf(Journey journey) {
    Pricing prices = pricing.apply(journey.early().price());
    List<Product> products = new ArrayList<>();
    List<Route.Ride> rides = new ArrayList<>();
    for (Train train : trains) {
      List<String> legs =
          IntStream.range(journey.from(), journey.to()).mapToObj(at -> legId(train, at)).toList();
      products.add(
          new Product(productId(journey, train), Cabin.STANDARD, new Route.Reserved(legs), prices));
      rides.add(new Route.Ride(legs, shareOf(train)));
    }
    if (unreservedShare > 0) {
      products.add(
          new Product(unreservedId(journey), Cabin.STANDARD, new Route.Unreserved(rides), prices));
    }
    return products.stream();
  }

  private Segment segmentOf(Journey journey) {
    List<Demand.Option> options = new ArrayList<>();
    for (Train train : trains) {
      double share = (1 - unreservedShare) * shareOf(train);
      options.add(new Demand.Option(productId(journey, train), tidy(Math.log(share)), null));
    }
    if (unreservedShare > 0) {
      options.add(new Demand.Option(unreservedId(journey), tidy(Math.log(unreservedShare)), null));
    }
    return new Segment(
        idOf(journey),
        byPeriod(journey, JourneyDemand::arrivals),
        new Demand.Logit(
            options,
            new ByPeriod(byPeriod(journey, JourneyDemand::sensitivity)),
            new ByPeriod(byPeriod(journey, JourneyDemand::noPurchase))));
  }

  private static List<Double> byPeriod(Journey journey, ToDoubleFunction<JourneyDemand> figure) {
    return Stream.of(journey.early(), journey.late())
        .map(demand -> tidy(figure.applyAsDouble(demand)))
        .toList();
  }

  /** Seven digits, since people will read and edit these numbers in the tables. */
  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(MathContext.DECIMAL32).doubleValue();
  }

  private double shareOf(Train train) {
    return train.popularity() / trains.stream().mapToDouble(Train::popularity).sum();
  }

  private String legId(Train train, int stop) {
    return train.name() + ": " + stations.get(stop) + "–" + stations.get(stop + 1);
  }

  private String idOf(Journey journey) {
    return stations.get(journey.from()) + "–" + stations.get(journey.to());
  }

  private String productId(Journey journey, Train train) {
    return idOf(journey) + "/" + train.name();
  }

  private String unreservedId(Journey journey) {
    return idOf(journey) + "/unreserved";
  }
}
