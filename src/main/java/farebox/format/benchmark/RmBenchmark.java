package farebox.format.benchmark;

import farebox.engine.model.Cabin;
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
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Validation;
import farebox.format.file.DecodedText;
import farebox.format.file.FileBytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads an instance of Topaloglu, "Using Lagrangian relaxation to compute capacity-dependent bid
 * prices in network revenue management" (2009): a hub with spokes and independent demand. Each
 * itinerary becomes a product with one fare, and a segment that pays it; each period has one slot.
 */
public final class RmBenchmark {

  private static final int HUB = 0;
  private static final int MAX_ITEMS = 100_000;

  private record Itinerary(int from, int to, int fareClass) {
    String id() {
      return from + "-" + to + "/" + fareClass;
    }
  }

  private final Words words;
  private final Map<String, Leg> legs = new LinkedHashMap<>();
  private final Map<Itinerary, Product> products = new LinkedHashMap<>();
  private final Map<Itinerary, List<Double>> requests = new HashMap<>();

  private RmBenchmark(String text) {
    this.words = new Words(text);
  }

  /**
   * Reads an instance, gzipped or not, and names the scenario after its file.
   *
   * @throws InvalidInputException at the first line that does not fit the format
   */
  public static Scenario read(String fileName, byte[] bytes) {
    String text = DecodedText.of(FileBytes.gunzipped(bytes)).text();
    String name = fileName.replaceFirst("(?i)(?<=.)(\\.txt)?(\\.gz)?$", "");
    return Validation.require(new RmBenchmark(text).scenario(name));
  }

  private Scenario scenario(String name) {
    int periods = words.whole("the number of periods", Limits.PERIODS);
    for (int left = words.whole("the number of legs", MAX_ITEMS); left > 0; left--) {
      readLeg();
    }
    for (int left = words.whole("the number of itineraries", MAX_ITEMS); left > 0; left--) {
      readItinerary();
    }
    for (int period = 0; period < periods; period++) {
      readPeriod(period);
    }
    words.expectEnd();
    String description = "A hub-and-spoke benchmark instance in the format of Topaloglu (2009).";
    return new Scenario(name, description, "USD", network(), forecast(periods));
  }

  private void readLeg() {
    int from = words.whole("a leg's origin", MAX_ITEMS);
    int to = words.whole("a leg's destination", MAX_ITEMS);
    List<Cabin> seats =
        List.of(new Cabin(Cabin.STANDARD, words.whole("a leg's seats", Limits.SEATS), 0));
    String id = legId(from, to);
    if (legs.put(id, new Leg(id, id, station(from), station(to), null, null, null, seats))
        != null) {
      throw words.fault("The leg " + id + " is listed twice.", "List it once.");
    }
  }

  private void readItinerary() {
    Itinerary itinerary = itinerary();
    Pricing fare = new Pricing.Fares(List.of(words.number("a fare", Limits.MAGNITUDE)));
    List<String> route =
        itinerary.from() == HUB || itinerary.to() == HUB
            ? List.of(legId(itinerary.from(), itinerary.to()))
            : List.of(legId(itinerary.from(), HUB), legId(HUB, itinerary.to()));
    for (String leg : route) {
      if (!legs.containsKey(leg)) {
        throw words.fault("The itinerary needs a leg " + leg + ".", "Add it to the legs.");
      }
    }
    Product product = new Product(itinerary.id(), Cabin.STANDARD, new Route.Reserved(route), fare);
    if (products.put(itinerary, product) != null) {
      throw words.fault("The itinerary " + itinerary.id() + " is listed twice.", "List it once.");
    }
    requests.put(itinerary, new ArrayList<>());
  }

  private void readPeriod(int period) {
    if (words.whole("a period's number", Limits.PERIODS) != period) {
      throw words.fault("Period " + period + " should come next.", "List the periods from 0 up.");
    }
    double total = 0;
    for (int i = 0; i < products.size(); i++) {
      Itinerary itinerary = itinerary();
      List<Double> chances = requests.get(itinerary);
      if (chances == null || chances.size() > period) {
        throw words.fault(
            "The itinerary " + itinerary.id() + " is unknown, or stands twice in the period.",
            "List each itinerary once in each period.");
      }
      chances.add(words.number("a probability", 1));
      total += chances.get(period);
    }
    if (total > 1 + Validation.TOLERANCE) {
      throw words.fault(
          "The probabilities add up to " + NumberText.plain(total) + ".",
          "Keep them to 1: a period has at most one request.");
    }
  }

  private Itinerary itinerary() {
    return new Itinerary(
        words.whole("an itinerary's origin", MAX_ITEMS),
        words.whole("an itinerary's destination", MAX_ITEMS),
        words.whole("a fare class", MAX_ITEMS));
  }

  private Network network() {
    List<Service> services = legs.keySet().stream().map(id -> new Service(id, null)).toList();
    return new Network(
        services, List.copyOf(legs.values()), List.copyOf(products.values()), PriceRules.NONE);
  }

  private Forecast forecast(int periods) {
    List<Segment> segments = new ArrayList<>();
    products.forEach(
        (itinerary, product) -> {
          List<Double> fare = List.of(product.pricing().lowest());
          Demand demand = new Demand.Willingness(product.id(), fare, List.of(List.of(1.0)));
          segments.add(
              new Segment(product.id(), requests.getOrDefault(itinerary, List.of()), demand));
        });
    List<Period> slots =
        IntStream.range(0, periods).mapToObj(i -> new Period(periods - i, 1)).toList();
    return new Forecast(slots, Forecast.SINGLES, segments);
  }

  private static String legId(int from, int to) {
    return from + "-" + to;
  }

  private static String station(int number) {
    return number == HUB ? "Hub" : "Spoke " + number;
  }
}
