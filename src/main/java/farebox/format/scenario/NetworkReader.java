package farebox.format.scenario;

import farebox.engine.model.Cabin;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Service;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a network of a document's values. */
final class NetworkReader {

  private static final List<String> NETWORK = List.of("services", "legs", "products", "priceRules");
  private static final List<String> SERVICE = List.of("id", "coaches");
  private static final List<String> COACHES =
      List.of(
          "seats",
          "max",
          "minUnreserved",
          "maxUnreserved",
          "cost",
          "standingPenalty",
          "standingExponent");
  private static final List<String> LEG =
      List.of(
          "id",
          "service",
          "from",
          "to",
          "departs",
          "arrives",
          "km",
          "seats",
          "blocked",
          "sellingLimit");
  private static final List<String> RULES =
      List.of("longerNotCheaper", "cabinGaps", "neverDecrease", "noSplitSaving");
  private static final List<String> GAP = List.of("lower", "higher", "gap");
  private static final Pattern TIME = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::00)?");

  private NetworkReader() {}

  static Network read(Value value) {
    Fields network = value.fields(NETWORK);
    return new Network(
        network.get("services").list(NetworkReader::service),
        network.get("legs").list(NetworkReader::leg),
        network.get("products").list(ProductReader::read),
        network.get("priceRules").orElse(PriceRules.NONE, NetworkReader::priceRules));
  }

  private static Service service(Value value) {
    Fields service = value.fields(SERVICE);
    return new Service(
        service.get("id").text(), service.get("coaches").optional(NetworkReader::coaches));
  }

  private static Coaches coaches(Value value) {
    Fields coaches = value.fields(COACHES);
    int seats = coaches.get("seats").whole();
    int max = coaches.get("max").whole();
    return new Coaches(
        seats,
        max,
        coaches.get("minUnreserved").orElse(0, Value::whole),
        coaches.get("maxUnreserved").orElse(max, Value::whole),
        coaches.get("cost").number(),
        coaches.get("standingPenalty").orElse(0.0, Value::number),
        coaches.get("standingExponent").orElse(1.0, Value::number));
  }

  private static Leg leg(Value value) {
    Fields leg = value.fields(LEG);
    return new Leg(
        leg.get("id").text(),
        leg.get("service").text(),
        leg.get("from").text(),
        leg.get("to").text(),
        leg.get("departs").optional(NetworkReader::time),
        leg.get("arrives").optional(NetworkReader::time),
        leg.get("km").optional(Value::number),
        cabins(leg));
  }

  private static @Nullable ClockTime time(Value value) {
    String text = value.text();
    Matcher time = TIME.matcher(text);
    if (time.matches()) {
      return new ClockTime(60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2)));
    }
    if (value.node() instanceof Node.Text) {
      value.reject(Wording.quoted(text) + " is no time.", "Write it like 18:05, or 25:10.");
    }
    return null;
  }

  /** In the order of their names, since the order of an object's fields carries no meaning. */
  private static List<Cabin> cabins(Fields leg) {
    Map<String, Value> seats = leg.get("seats").orElse(Map.of(), Value::entries);
    Map<String, Value> blocked = byCabin(leg.get("blocked"), seats, "block");
    Map<String, Value> limits = byCabin(leg.get("sellingLimit"), seats, "limit");
    List<Cabin> cabins = new ArrayList<>();
    seats.forEach(
        (name, count) -> cabins.add(cabin(name, count, blocked.get(name), limits.get(name))));
    cabins.sort(Comparator.comparing(Cabin::name));
    return cabins;
  }

  private static Map<String, Value> byCabin(Value value, Map<String, Value> seats, String verb) {
    Map<String, Value> counts = value.orElse(Map.of(), Value::entries);
    counts.forEach(
        (name, count) -> {
          if (!seats.containsKey(name)) {
            String cause =
                "The leg has no seats in cabin " + Wording.quoted(name) + " to " + verb + ".";
            count.fault(cause, Spelling.remedy(name, seats.keySet()));
          }
        });
    return counts;
  }

  private static Cabin cabin(
      String name, Value seats, @Nullable Value blocked, @Nullable Value limit) {
    return new Cabin(
        name,
        seats.whole(),
        blocked == null ? 0 : blocked.orElse(0.0, Value::number),
        limit == null ? null : limit.optional(Value::whole));
  }

  private static PriceRules priceRules(Value value) {
    Fields rules = value.fields(RULES);
    return new PriceRules(
        rules.get("longerNotCheaper").orElse(false, Value::flag),
        rules.get("cabinGaps").orElse(List.of(), gaps -> gaps.list(NetworkReader::gap)),
        rules.get("neverDecrease").orElse(false, Value::flag),
        rules.get("noSplitSaving").orElse(false, Value::flag));
  }

  private static PriceRules.CabinGap gap(Value value) {
    Fields gap = value.fields(GAP);
    return new PriceRules.CabinGap(
        gap.get("lower").text(), gap.get("higher").text(), gap.get("gap").number());
  }
}
