package farebox.server.scenario;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;
import static java.util.stream.Collectors.joining;

import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A scenario's lists as tables, one at a time. */
public final class TablesView {
  private static final List<String> NAMES = List.of("Services", "Legs", "Products", "Segments");
  private static final String RIVALS = "Rivals";
  private static final int LISTED = 4;

  private final Scenario scenario;
  private final Money money;
  private final String name;
  private final int page;

  TablesView(Scenario scenario, Query query) {
    this.scenario = scenario;
    money = Money.in(scenario.currency());
    boolean hasCoaches =
        scenario.network().services().stream().anyMatch(service -> service.coaches() != null);
    name =
        names().contains(query.text("table")) ? query.text("table") : NAMES.get(hasCoaches ? 0 : 1);
    page = query.page("rows");
  }

  public List<String> names() {
    return scenario.forecast().rivals().isEmpty()
        ? NAMES
        : Stream.concat(NAMES.stream(), Stream.of(RIVALS)).toList();
  }

  public String name() {
    return name;
  }

  public PagedTable table() {
    return switch (name) {
      case "Services" -> services();
      case "Legs" -> legs();
      case "Products" -> products();
      case RIVALS -> rivals();
      default -> segments();
    };
  }

  /** The price rules, a sentence each. */
  public List<String> rules() {
    PriceRules rules = scenario.network().priceRules();
    List<String> sentences = new ArrayList<>();
    if (rules.longerNotCheaper()) {
      sentences.add("A longer journey is never cheaper than a part of it.");
    }
    for (PriceRules.CabinGap gap : rules.cabinGaps()) {
      sentences.add(
          "Cabin %s costs at least %s more than %s."
              .formatted(gap.higher(), money.price(gap.gap()), gap.lower()));
    }
    if (rules.noSplitSaving()) {
      sentences.add("A through ticket costs no more than two shorter ones on the same legs.");
    }
    if (rules.neverDecrease()) {
      sentences.add("Prices never fall as departure nears.");
    }
    return sentences;
  }

  private PagedTable services() {
    return PagedTable.of(
        scenario.network().services(),
        page,
        List.of(
            text("Service", Service::id),
            coaches("Seats a coach", coaches -> NumberText.whole(coaches.seats())),
            coaches("Most coaches", coaches -> NumberText.whole(coaches.max())),
            coaches(
                "Unreserved coaches",
                coaches -> coaches.minUnreserved() + " to " + coaches.maxUnreserved()),
            coaches("Cost of a coach", coaches -> money.price(coaches.cost())),
            coaches("Standing penalty", coaches -> money.price(coaches.standingPenalty())),
            coaches("Standing exponent", coaches -> NumberText.plain(coaches.standingExponent()))));
  }

  private static PagedTable.Column<Service> coaches(
      String heading, Function<Coaches, String> text) {
    return number(
        heading,
        service -> Optional.ofNullable(service.coaches()).map(text).orElse(NumberText.DASH));
  }

  private PagedTable legs() {
    return PagedTable.of(
        scenario.network().legs(),
        page,
        List.of(
            text("Leg", Leg::id),
            text("Service", Leg::service),
            text("From", Leg::from),
            text("To", Leg::to),
            number("Departs", leg -> Objects.toString(leg.departs(), NumberText.DASH)),
            number("Arrives", leg -> Objects.toString(leg.arrives(), NumberText.DASH)),
            number("km", leg -> NumberText.whole(leg.km())),
            number("Seats to sell", leg -> seats(leg.cabins()))));
  }

  private static String seats(List<Cabin> cabins) {
    return cabins.isEmpty()
        ? "by coaches run"
        : cabins.stream()
            .map(
                cabin ->
                    NumberText.whole(cabin.sellable())
                        + " "
                        + cabin.name()
                        + (cabin.ticketLimit() == cabin.sellable()
                            ? ""
                            : " (at most " + NumberText.count(cabin.ticketLimit(), "ticket") + ")"))
            .collect(joining(", "));
  }

  private PagedTable products() {
    List<Product> products = scenario.network().products();
    List<PagedTable.Column<Product>> columns =
        new ArrayList<>(
            List.of(
                text("Product", Product::id),
                text("Cabin", Product::cabin),
                text("Legs", product -> route(product.route())),
                number("Price", product -> pricing(product.pricing()))));
    if (products.stream().anyMatch(product -> product.currentPrice() != null)) {
      columns.add(
          number(
              "Current price",
              product ->
                  Optional.ofNullable(product.currentPrice())
                      .map(money::price)
                      .orElse(NumberText.DASH)));
    }
    if (products.stream().anyMatch(product -> product.cost() > 0)) {
      columns.add(number("Cost a passenger", product -> money.price(product.cost())));
    }
    return PagedTable.of(products, page, columns);
  }

  private static String route(Route route) {
    return route instanceof Route.Reserved reserved
        ? inBrief(reserved.legs())
        : "Unreserved, on " + NumberText.count(((Route.Unreserved) route).rides().size(), "train");
  }

  private String pricing(Pricing pricing) {
    String span = money.price(pricing.lowest()) + " to " + money.price(pricing.highest());
    if (pricing instanceof Pricing.Fares fares) {
      return fares.prices().size() == 1
          ? money.price(fares.lowest())
          : fares.prices().size() + " fares, " + span;
    }
    if (Double.isFinite(pricing.highest())) {
      return span;
    }
    return pricing.lowest() > 0 ? money.price(pricing.lowest()) + " or more" : "any";
  }

  private PagedTable segments() {
    List<Segment> segments = scenario.forecast().segments();
    List<PagedTable.Column<Segment>> columns =
        new ArrayList<>(
            List.of(
                text("Segment", Segment::id),
                text("Demand", segment -> segment.demand().title()),
                text("Considers", segment -> inBrief(segment.demand().products())),
                number(
                    "Expected customers",
                    segment -> NumberText.tenths(DemandView.customersOf(segment)))));
    if (segments.stream().anyMatch(segment -> segment.discount() > 0)) {
      columns.add(number("Discount", segment -> NumberText.finePercent(segment.discount())));
    }
    return PagedTable.of(segments, page, columns);
  }

  private PagedTable rivals() {
    return PagedTable.of(
        scenario.forecast().rivals(),
        page,
        List.of(
            text("Rival", Rival::id),
            number(
                "Price, earliest first",
                rival -> inBrief(rival.price().values().stream().map(money::price).toList()))));
  }

  private static String inBrief(List<String> ids) {
    String first = ids.stream().limit(LISTED).collect(joining(", "));
    return ids.size() <= LISTED ? first : first + " and " + (ids.size() - LISTED) + " more";
  }
}
