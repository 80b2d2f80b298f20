package farebox.server.scenario.guide;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cabin;
import farebox.engine.model.ClockTime;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line in plain terms. Every train calls at every station, and a journey's passengers choose
 * among the trains that run their way.
 *
 * @param minutes from each station to the next, either way; empty if no train has a time
 * @param unreservedShare of the passengers; 0 unless the trains have coaches
 */
record LineDescription(
    List<String> stations,
    List<Integer> minutes,
    List<Train> trains,
    double unreservedShare,
    List<Period> periods,
    List<Journey> journeys) {

  /**
   * A train with fixed seats, or with coaches to decide.
   *
   * @param departs from its first station
   * @param popularity its passengers at equal prices, relative to the other trains'
   */
  record Train(
      String name,
      boolean runsBack,
      @Nullable ClockTime departs,
      int seats,
      @Nullable Coaches coaches,
      double popularity) {}

  /** Those who book early and those who book late. */
  record Travellers(JourneyDemand early, JourneyDemand late) {}

  /** From the station at one position to that at another. */
  record Journey(int from, int to, Travellers travellers, Pricing pricing) {
    boolean runsBack() {
      return to < from;
    }
  }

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
                    stationAt(train, stop),
                    stationAt(train, stop + 1),
                    timeAt(train, stop),
                    timeAt(train, stop + 1),
                    null,
                    cabins));
  }

  private Stream<Product> productsOf(Journey journey) {
    List<Product> products = new ArrayList<>();
    List<Route.Ride> rides = new ArrayList<>();
    for (Train train : trainsOf(journey.runsBack())) {
      List<String> legs =
          IntStream.range(along(train, journey.from()), along(train, journey.to()))
              .mapToObj(call -> legId(train, call))
              .toList();
      products.add(product(productId(journey, train), new Route.Reserved(legs), journey));
      rides.add(new Route.Ride(legs, shareOf(train)));
    }
    if (unreservedShare > 0) {
      products.add(product(unreservedId(journey), new Route.Unreserved(rides), journey));
    }
    return products.stream();
  }

  private static Product product(String id, Route route, Journey journey) {
    return new Product(
        id, Cabin.STANDARD, route, journey.pricing(), journey.travellers().early().price());
  }

  private Segment segmentOf(Journey journey) {
    List<Demand.Option> options = new ArrayList<>();
    for (Train train : trainsOf(journey.runsBack())) {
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
    return Stream.of(journey.travellers().early(), journey.travellers().late())
        .map(demand -> tidy(figure.applyAsDouble(demand)))
        .toList();
  }

  /** Seven digits, since people will read and edit these numbers in the tables. */
  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(MathContext.DECIMAL32).doubleValue();
  }

  private double shareOf(Train train) {
    return train.popularity()
        / trainsOf(train.runsBack()).stream().mapToDouble(Train::popularity).sum();
  }

  private List<Train> trainsOf(boolean back) {
    return trains.stream().filter(train -> train.runsBack() == back).toList();
  }

  /**
   * Turns a station's position into the number of a train's call there, and the other way round.
   */
  private int along(Train train, int position) {
    return train.runsBack() ? stations.size() - 1 - position : position;
  }

  private String stationAt(Train train, int call) {
    return stations.get(along(train, call));
  }

  private @Nullable ClockTime timeAt(Train train, int call) {
    ClockTime start = train.departs();
    if (start == null) {
      return null;
    }
    int first = train.runsBack() ? minutes.size() - call : 0;
    return new ClockTime(
        start.minutes() + minutes.subList(first, first + call).stream().mapToInt(leg -> leg).sum());
  }

  private String legId(Train train, int stop) {
    return train.name() + ": " + stationAt(train, stop) + "-" + stationAt(train, stop + 1);
  }

  private String idOf(Journey journey) {
    return stations.get(journey.from()) + "-" + stations.get(journey.to());
  }

  private String productId(Journey journey, Train train) {
    return idOf(journey) + "/" + train.name();
  }

  private String unreservedId(Journey journey) {
    return idOf(journey) + "/unreserved";
  }
}
