package farebox.engine.timetable;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cabin;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import farebox.engine.text.NumberText;
import farebox.engine.timetable.ChoiceModel.Ticket;
import farebox.engine.timetable.ChoiceModel.TimeSlot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.Precision;

/** Turns the priced markets into products and segments, and their trains into legs. */
final class ScenarioBuilder {
  private static final String SYNTHETIC =
      "The demand is synthetic: market sizes come from a gravity model, not from sales.";

  private final Timetable timetable;
  private final ImportSettings settings;
  private final Fleet fleet;
  private final ChoiceModel choices;
  private final List<Product> products = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final Map<String, List<String>> legIds = new HashMap<>();
  private final UniqueNames productIds = new UniqueNames();
  private final UniqueNames segmentIds = new UniqueNames();
  private int markets;

  ScenarioBuilder(Timetable timetable, ImportSettings settings, Fleet fleet, ChoiceModel choices) {
    this.timetable = timetable;
    this.settings = settings;
    this.fleet = fleet;
    this.choices = choices;
  }

  void add(SizedMarket sized) {
    markets++;
    StationPair market = sized.market();
    List<Ticket> tickets = choices.tickets(market);
    List<Product> offered = tickets.stream().map(ticket -> product(market, ticket)).toList();
    products.addAll(offered);
    for (TimeSlot slot : ChoiceModel.timeSlots(tickets)) {
      for (int at = 0; at < settings.purposes().size(); at++) {
        List<Demand.Option> options = new ArrayList<>();
        for (int option : slot.choiceSet()) {
          double utility = choices.utility(tickets.get(option), slot, at);
          options.add(
              new Demand.Option(offered.get(option).id(), Precision.round(utility, 4), null));
        }
        Purpose purpose = settings.purposes().get(at);
        String id = market.name() + "/" + slot.hour() + "/" + purpose.name();
        segments.add(segment(id, purpose, sized.customers() * choices.share(slot, at), options));
      }
    }
  }

  private Segment segment(
      String id, Purpose purpose, double customers, List<Demand.Option> options) {
    List<Double> arrivals =
        Arrays.stream(purpose.bookingCurve(settings.periods()))
            .mapToObj(share -> Precision.round(share * customers, 4))
            .toList();
    ByPeriod sensitivity = ByPeriod.constant(-purpose.of(Purpose.Attribute.PRICE));
    return new Segment(
        segmentIds.take(id), arrivals, new Demand.Logit(options, sensitivity, ByPeriod.ZERO));
  }

  private Product product(StationPair market, Ticket ticket) {
    String cabin = settings.tariffs().get(ticket.cabin()).cabin();
    List<String> legs =
        ticket.itinerary().stages().stream()
            .flatMap(
                stage -> legsOf(stage.trip()).subList(stage.firstCall(), stage.lastCall()).stream())
            .toList();
    String id =
        productIds.take(
            market.name() + " " + new ClockTime(ticket.itinerary().departs()) + " " + cabin);
    Route route = new Route.Reserved(legs);
    Tariff.Step fares = ticket.fares();
    FareLadder ladder = settings.ladder();
    return ladder == null
        ? new Product(
            id,
            cabin,
            route,
            new Pricing.Range(
                Precision.round(fares.lowest(), 2), Precision.round(fares.highest(), 2)))
        : new Product(
            id,
            cabin,
            route,
            new Pricing.Fares(ladder.fares(fares)),
            ladder.ended(fares.fallback()));
  }

  private List<String> legsOf(Trip trip) {
    return legIds.computeIfAbsent(
        trip.name(),
        name -> IntStream.range(1, trip.calls().size()).mapToObj(leg -> name + "/" + leg).toList());
  }

  /** The scenario; {@code blocksSeats} says whether the unpriced markets were counted. */
  Scenario build(boolean blocksSeats) {
    List<Trip> used =
        timetable.trips().stream().filter(trip -> legIds.containsKey(trip.name())).toList();
    var network =
        new Network(
            used.stream().map(trip -> new Service(trip.name(), null)).toList(),
            used.stream()
                .flatMap(
                    trip ->
                        IntStream.range(0, trip.calls().size() - 1).mapToObj(at -> leg(trip, at)))
                .toList(),
            products,
            new PriceRules(true, cabinGaps(), false));
    String description =
        "From a timetable, with %s priced. The passengers of the others are %s."
            .formatted(
                NumberText.count(markets, "market"), blocksSeats ? "blocked seats" : "left out");
    boolean synthetic = settings.hasSyntheticDemand();
    return new Scenario(
        synthetic ? settings.name() + " (synthetic demand)" : settings.name(),
        synthetic ? description + " " + SYNTHETIC : description,
        settings.currency(),
        network,
        new Forecast(settings.periods(), Forecast.SINGLES, segments));
  }

  private Leg leg(Trip trip, int at) {
    Trip.Call start = trip.calls().get(at);
    Trip.Call end = trip.calls().get(at + 1);
    Fleet.Train train = fleet.train(trip);
    List<Cabin> cabins = new ArrayList<>();
    for (int cabin = 0; cabin < train.seats.length; cabin++) {
      int seats = train.seats[cabin][at];
      if (seats > 0 || cabin == 0) {
        double blocked = Math.min(seats, Precision.round(train.passengers[cabin][at], 1));
        cabins.add(new Cabin(settings.tariffs().get(cabin).cabin(), seats, blocked));
      }
    }
    return new Leg(
        legsOf(trip).get(at),
        trip.name(),
        timetable.stations().get(start.station()),
        timetable.stations().get(end.station()),
        new ClockTime(start.departs()),
        new ClockTime(end.arrives()),
        Precision.round(end.km() - start.km(), 1),
        cabins);
  }

  /** Keeps each cabin above the next cheaper one by the least difference of their lowest fares. */
  private List<PriceRules.CabinGap> cabinGaps() {
    Set<String> sold = products.stream().map(Product::cabin).collect(Collectors.toSet());
    List<Tariff> tariffs =
        settings.tariffs().stream()
            .filter(tariff -> sold.contains(tariff.cabin()))
            .sorted(Comparator.comparingDouble(tariff -> tariff.at(0).lowest()))
            .toList();
    List<PriceRules.CabinGap> gaps = new ArrayList<>();
    for (int at = 1; at < tariffs.size(); at++) {
      Tariff lower = tariffs.get(at - 1);
      Tariff higher = tariffs.get(at);
      double gap =
          Stream.concat(lower.steps().stream(), higher.steps().stream())
              .mapToDouble(step -> higher.at(step.km()).lowest() - lower.at(step.km()).lowest())
              .min()
              .orElse(0);
      if (gap >= 1) {
        // A gap in whole units still holds after each product's fares are rounded to cents.
        gaps.add(new PriceRules.CabinGap(lower.cabin(), higher.cabin(), Math.floor(gap)));
      }
    }
    return gaps;
  }
}
