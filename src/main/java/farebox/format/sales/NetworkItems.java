package farebox.format.sales;

import farebox.engine.history.Item;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Service;
import farebox.engine.validation.Spelling;
import farebox.format.sales.RowNotes.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Matches rows to a network's products. Stops, service and cabin rule products out. Among those
 * left, the product's id, the time of departure and the price may each single one out.
 */
final class NetworkItems implements Items {

  private static final int MINUTES_A_DAY = 24 * 60;

  /** A row known only by a time further than this from a product's is of another service. */
  private static final int MAX_MINUTES_RETIMED = 20;

  private static final double HALF_A_CENT = 0.005;
  private static final Pattern BETWEEN_SERVICES = Pattern.compile("\\s*(?:->|[+/,;|&>→])\\s*");
  private static final Pattern STANDARD =
      Pattern.compile(
          "(standard|std|second|2|2nd|2e|economy|seconde|segunda)(class|classe|klasse|kl)?");
  private static final Pattern FIRST =
      Pattern.compile("(first|1|1st|1re|1ere|premiere|primera)(class|classe|klasse|kl)?");
  private static final Pattern OTHER_CABIN =
      Pattern.compile(".*(first|business|premi|sleeper|couchette).*");

  /**
   * A product as a row would describe it.
   *
   * @param services those of a reserved product in travel order, or all that an unreserved may ride
   */
  private record Candidate(
      Found found, List<String> services, boolean reserved, int departs, Pricing pricing) {

    Item item() {
      return found.item();
    }

    boolean leavesAround(int minutes) {
      int apart = Math.abs(departs - minutes);
      return departs == SoldAs.NO_TIME
          || Math.min(apart, MINUTES_A_DAY - apart) <= MAX_MINUTES_RETIMED;
    }

    boolean allows(double price) {
      return pricing instanceof Pricing.Fares fares
          ? fares.prices().stream().anyMatch(fare -> Math.abs(fare - price) < HALF_A_CENT)
          : price >= pricing.lowest() && price <= pricing.highest();
    }
  }

  /** A match, or the products among which only a price can choose. */
  private record Answer(Match match, List<Candidate> rivals) {}

  private final List<Candidate> all = new ArrayList<>();
  private final Map<String, List<Candidate>> byOrigin;
  private final Map<String, Candidate> byId = new HashMap<>();
  private final Names ids;
  private final Names services;
  private final Names stops;
  private final Names cabins;
  private final Map<SoldAs, Answer> answers = new HashMap<>();

  NetworkItems(Network network) {
    Map<String, Leg> legs =
        network.legs().stream().collect(Collectors.toMap(Leg::id, Function.identity()));
    Item.allOf(network)
        .forEach(
            item -> all.add(candidate(network.products().get(item.productIndex()), item, legs)));
    all.forEach(candidate -> byId.put(candidate.item().product(), candidate));
    byOrigin = all.stream().collect(Collectors.groupingBy(candidate -> candidate.item().from()));
    ids = new Names(byId.keySet());
    services = new Names(network.services().stream().map(Service::id).toList());
    stops =
        new Names(legs.values().stream().flatMap(leg -> Stream.of(leg.from(), leg.to())).toList());
    cabins = new Names(network.products().stream().map(Product::cabin).toList());
  }

  @Override
  public Match match(SoldAs sold, double price) {
    Answer answer = answers.computeIfAbsent(sold, this::answer);
    if (answer.rivals().isEmpty()) {
      return answer.match();
    }
    List<Candidate> priced = kept(answer.rivals(), each -> each.allows(price));
    return priced.size() == 1 ? priced.get(0).found() : answer.match();
  }

  @Override
  public Optional<String> service(String name) {
    Set<String> alike = services.likeOrNumbered(name);
    return alike.size() == 1 ? alike.stream().findFirst() : Optional.empty();
  }

  private Answer answer(SoldAs sold) {
    Set<String> named = ids.like(sold.product());
    boolean described = !(sold.service() + sold.from() + sold.to()).isEmpty();
    if (!described && !sold.product().isEmpty()) {
      return among(named.stream().map(byId::get).toList(), Cause.UNKNOWN_PRODUCT, sold);
    }
    List<Set<String>> ridden = servicesIn(sold.service());
    if (ridden.stream().anyMatch(Set::isEmpty)) {
      return among(List.of(), Cause.UNKNOWN_SERVICE, sold.service());
    }
    for (String stop : List.of(sold.from(), sold.to())) {
      if (!stop.isEmpty() && stops.like(stop).isEmpty()) {
        return among(List.of(), Cause.UNKNOWN_STOP, stop);
      }
    }
    List<Candidate> journeys = onServices(between(sold.from(), sold.to()), ridden);
    if (journeys.isEmpty()) {
      return among(journeys, Cause.UNKNOWN_JOURNEY, sold);
    }
    if (ridden.isEmpty() && named.isEmpty() && sold.departs() != SoldAs.NO_TIME) {
      journeys = kept(journeys, each -> each.leavesAround(sold.departs()));
      if (journeys.isEmpty()) {
        return among(journeys, Cause.UNKNOWN_SERVICE, new ClockTime(sold.departs()).toString());
      }
    }
    List<Candidate> left = preferred(journeys, each -> named.contains(each.item().product()));
    left = inCabin(left, sold.cabin());
    left = preferred(left, each -> sold.departs() >= 0 && each.departs() == sold.departs());
    return among(left, Cause.UNKNOWN_CABIN, left.isEmpty() ? sold.cabin() : sold.described());
  }

  private static Answer among(List<Candidate> left, Cause ifNone, SoldAs sold) {
    return among(left, ifNone, sold.described());
  }

  private static Answer among(List<Candidate> left, Cause ifNone, String words) {
    if (left.size() == 1) {
      return new Answer(left.get(0).found(), List.of());
    }
    return new Answer(new Unmatched(left.isEmpty() ? ifNone : Cause.SEVERAL_PRODUCTS, words), left);
  }

  /** For each service that a row names, such as in "7 + 12", those that it may be. */
  private List<Set<String>> servicesIn(String text) {
    if (text.isEmpty()) {
      return List.of();
    }
    List<Set<String>> parts =
        BETWEEN_SERVICES.splitAsStream(text).map(services::likeOrNumbered).toList();
    Set<String> whole = services.likeOrNumbered(text);
    boolean isConnection =
        parts.size() > 1 && parts.stream().noneMatch(Set::isEmpty) && !whole.contains(text);
    return isConnection ? parts : List.of(whole);
  }

  private List<Candidate> between(String from, String to) {
    List<Candidate> leaving =
        from.isEmpty()
            ? all
            : stops.like(from).stream()
                .flatMap(stop -> byOrigin.getOrDefault(stop, List.of()).stream())
                .toList();
    return kept(leaving, each -> to.isEmpty() || stops.like(to).contains(each.item().to()));
  }

  /** Failing a product on just these services, one that starts with them or may ride them. */
  private static List<Candidate> onServices(List<Candidate> candidates, List<Set<String>> ridden) {
    if (ridden.isEmpty()) {
      return candidates;
    }
    List<Candidate> possible =
        kept(
            candidates,
            each ->
                each.reserved()
                    ? startsWith(each.services(), ridden)
                    : each.services().stream().anyMatch(ridden.get(0)::contains));
    return preferred(possible, each -> each.reserved() && each.services().size() == ridden.size());
  }

  private static boolean startsWith(List<String> services, List<Set<String>> ridden) {
    return ridden.size() <= services.size()
        && IntStream.range(0, ridden.size())
            .allMatch(at -> ridden.get(at).contains(services.get(at)));
  }

  /** A word that names no cabin, such as a kind of fare, rules nothing out. */
  private List<Candidate> inCabin(List<Candidate> candidates, String cabin) {
    Set<String> alike = cabins.like(cabin);
    if (!alike.isEmpty()) {
      return kept(candidates, each -> alike.contains(each.item().cabin()));
    }
    String word = Spelling.unaccented(cabin);
    for (Pattern names : List.of(STANDARD, FIRST)) {
      if (names.matcher(word).matches()) {
        Predicate<Candidate> same =
            each -> names.matcher(Spelling.unaccented(each.item().cabin())).matches();
        return kept(candidates, same);
      }
    }
    return OTHER_CABIN.matcher(word).matches() ? List.of() : candidates;
  }

  private static List<Candidate> kept(List<Candidate> candidates, Predicate<Candidate> test) {
    return candidates.stream().filter(test).toList();
  }

  private static List<Candidate> preferred(List<Candidate> candidates, Predicate<Candidate> test) {
    List<Candidate> best = kept(candidates, test);
    return best.isEmpty() ? candidates : best;
  }

  private static Candidate candidate(Product product, Item item, Map<String, Leg> legs) {
    List<List<String>> rides = product.route().legsByRide();
    boolean reserved = product.route() instanceof Route.Reserved;
    List<Leg> route = rides.get(0).stream().map(legs::get).toList();
    List<String> services =
        rides.stream().flatMap(List::stream).map(legs::get).map(Leg::service).distinct().toList();
    ClockTime departs = route.get(0).departs();
    return new Candidate(
        new Found(item),
        services,
        reserved,
        departs == null || !reserved ? SoldAs.NO_TIME : departs.minutes() % MINUTES_A_DAY,
        product.pricing());
  }
}
