package farebox.server.run.view;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.explain.Journey;
import farebox.engine.explain.PriceExplainer;
import farebox.engine.explain.PriceExplanation;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One price, built up from what its customers would pay, and where they go if it rises. */
public final class WhyView {
  private static final int MAX_ALTERNATIVES = 8;
  private static final int MAX_LIMITS = 3;

  private final ResultView page;
  private final CompiledScenario scenario;
  private final PriceExplanation why;

  /** One part of the price. */
  public record Step(String cause, String detail, String amount) {}

  /** Where some customers go; the address is that of its own explanation, or empty. */
  public record Alternative(String name, String path, double share) {}

  public WhyView(ResultView page) {
    this.page = page;
    scenario = page.scenario().get();
    why =
        new PriceExplainer(scenario, page.focus().result().plan())
            .explain(page.query().text("product"), page.query().number("period", 0));
  }

  public Journey journey() {
    return journey(why.product());
  }

  private Journey journey(String product) {
    return Journey.of(scenario.supply(), scenario.supply().productIndex(product));
  }

  public String price() {
    return page.money().price(why.price());
  }

  public String days() {
    return PriceListView.daysOf(scenario, why.period());
  }

  public String tickets() {
    return NumberText.tenths(why.tickets());
  }

  public String sentence() {
    Double alone = why.customersAlone();
    if (alone == null) {
      return why.tickets() > 0
          ? "Its customers would pay any price, so only its limits keep it at %s."
              .formatted(price())
          : "No one is expected to buy it, so its price of %s only keeps the rules."
              .formatted(price());
    }
    double seats =
        why.alternativesAdd()
            + why.fullLegs().stream().mapToDouble(PriceExplanation.FullLeg::adds).sum();
    String ending = why.heldBy().isEmpty() ? "It sells at " : "Its limits hold it at ";
    return "Its customers alone call for %s. %s%s%s."
        .formatted(page.money().price(alone), seatsSentence(seats), ending, price());
  }

  private String seatsSentence(double adds) {
    String amount = page.money().price(Math.abs(adds));
    if (shows(adds)) {
      return adds > 0
          ? "Full legs add " + amount + ". "
          : "On balance, full legs take " + amount + " off. ";
    }
    return "";
  }

  public List<Step> steps() {
    Double alone = why.customersAlone();
    if (alone == null) {
      return List.of();
    }
    var legs = new LegNames(page.focus().result().legs());
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(
            "Its customers alone",
            "The price that would earn most if seats never ran out",
            page.money().price(alone)));
    for (PriceExplanation.FullLeg leg : why.fullLegs()) {
      String worth = "Full: one more seat would earn " + page.money().price(leg.bidPrice());
      steps.add(new Step(legs.of(leg.leg(), leg.cabin()), worth, signed(leg.adds())));
    }
    if (shows(why.alternativesAdd())) {
      steps.add(
          new Step(
              "Full legs of its alternatives",
              "A lower price here draws customers off them",
              signed(why.alternativesAdd())));
    }
    if (!why.heldBy().isEmpty()) {
      steps.add(new Step("Limits", limits(), signed(why.limitsAdd())));
    } else if (shows(why.limitsAdd())) {
      steps.add(
          new Step(
              "Rounding",
              "To the price step, and where the policy's search ended",
              signed(why.limitsAdd())));
    }
    return steps;
  }

  private String limits() {
    int more = why.heldBy().size() - MAX_LIMITS;
    return why.heldBy().stream().limit(MAX_LIMITS).map(this::limit).collect(Collectors.joining(" "))
        + (more > 0 ? " And " + more + " more." : "");
  }

  private String limit(PriceExplanation.Limit limit) {
    String other = limit.product() == null ? "" : journey(limit.product()).name();
    return switch (limit.rule()) {
      case "minPrice" -> "This is its lowest price.";
      case "maxPrice" -> "This is its highest price.";
      case "fares" -> "It must be one of its fares.";
      case "neverDecrease" -> "Its price may never fall.";
      case "noSplitSaving" ->
          "Splitting a ticket must not save money, which ties it to " + other + ".";
      case "cabinGaps" -> "It must keep the cabin gap to " + other + ".";
      default ->
          "It may cost no " + (why.limitsAdd() < 0 ? "more" : "less") + " than " + other + ".";
    };
  }

  private boolean shows(double amount) {
    return !page.money().price(amount).equals(page.money().price(0));
  }

  private String signed(double amount) {
    return (amount > 0 && shows(amount) ? "+" : "") + page.money().price(amount);
  }

  public List<Alternative> alternatives() {
    List<Alternative> shown = new ArrayList<>();
    why.ifItRises().stream()
        .limit(MAX_ALTERNATIVES)
        .forEach(one -> shown.add(alternative(one.product(), one.share())));
    int more = why.ifItRises().size() - shown.size();
    if (more > 0) {
      double rest = 1 - shown.stream().mapToDouble(Alternative::share).sum();
      shown.add(new Alternative(NumberText.count(more, "other choice"), "", rest));
    }
    return shown;
  }

  private Alternative alternative(@Nullable String product, double share) {
    return product == null
        ? new Alternative("They do not travel with us", "", share)
        : new Alternative(
            journey(product).name(), PriceListView.whyPath(page, product, why.period()), share);
  }
}
