package farebox.format.scenario;

import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Service;
import farebox.format.document.JsonOutput;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Writes a network's fields in one fixed order, leaving out those at their default. */
final class NetworkWriter {

  private final JsonOutput out;

  NetworkWriter(JsonOutput out) {
    this.out = out;
  }

  void write(Network network) {
    out.field("services").objects(network.services(), this::service);
    out.field("legs").objects(network.legs(), this::leg);
    out.field("products").objects(network.products(), this::product);
    if (!network.priceRules().equals(PriceRules.NONE)) {
      out.field("priceRules").object(same -> priceRules(network.priceRules()));
    }
  }

  private void service(Service service) {
    out.field("id").text(service.id());
    Coaches coaches = service.coaches();
    if (coaches != null) {
      out.field("coaches").object(same -> coaches(coaches));
    }
  }

  private void coaches(Coaches coaches) {
    out.field("seats").number(coaches.seats());
    out.field("max").number(coaches.max());
    unlessDefault("minUnreserved", coaches.minUnreserved(), 0);
    unlessDefault("maxUnreserved", coaches.maxUnreserved(), coaches.max());
    out.field("cost").number(coaches.cost());
    out.field("standingPenalty").number(coaches.standingPenalty());
    unlessDefault("standingExponent", coaches.standingExponent(), 1);
  }

  private void leg(Leg leg) {
    out.field("id").text(leg.id());
    out.field("service").text(leg.service());
    out.field("from").text(leg.from());
    out.field("to").text(leg.to());
    Optional.ofNullable(leg.departs()).ifPresent(at -> out.field("departs").text(at.toString()));
    Optional.ofNullable(leg.arrives()).ifPresent(at -> out.field("arrives").text(at.toString()));
    Optional.ofNullable(leg.km()).ifPresent(km -> out.field("km").number(km));
    List<Cabin> cabins = leg.cabins().stream().sorted(Comparator.comparing(Cabin::name)).toList();
    byCabin("seats", cabins, Cabin::seats);
    byCabin(
        "blocked", cabins.stream().filter(each -> each.blocked() != 0).toList(), Cabin::blocked);
    byCabin(
        "sellingLimit",
        cabins.stream().filter(each -> each.sellingLimit() != null).toList(),
        each -> Objects.requireNonNull(each.sellingLimit()));
  }

  private void byCabin(String name, List<Cabin> cabins, ToDoubleFunction<Cabin> count) {
    if (!cabins.isEmpty()) {
      out.field(name)
          .object(
              same ->
                  cabins.forEach(each -> out.field(each.name()).number(count.applyAsDouble(each))));
    }
  }

  private void product(Product product) {
    out.field("id").text(product.id());
    if (!product.cabin().equals(Cabin.STANDARD)) {
      out.field("cabin").text(product.cabin());
    }
    if (product.route() instanceof Route.Reserved reserved) {
      out.field("legs").texts(reserved.legs());
    } else if (product.route() instanceof Route.Unreserved unreserved) {
      out.field("unreserved").objects(unreserved.rides(), this::ride);
    }
    if (product.pricing() instanceof Pricing.Fares fares) {
      out.field("fares").numbers(fares.prices());
    } else {
      unlessDefault("minPrice", product.pricing().lowest(), 0);
      unlessDefault("maxPrice", product.pricing().highest(), Double.POSITIVE_INFINITY);
    }
    Optional.ofNullable(product.currentPrice())
        .ifPresent(price -> out.field("currentPrice").number(price));
    unlessDefault("cost", product.cost(), 0);
  }

  private void ride(Route.Ride ride) {
    out.field("legs").texts(ride.legs());
    out.field("share").number(ride.share());
  }

  private void priceRules(PriceRules rules) {
    if (rules.longerNotCheaper()) {
      out.field("longerNotCheaper").flag(true);
    }
    if (!rules.cabinGaps().isEmpty()) {
      out.field("cabinGaps").objects(rules.cabinGaps(), this::gap);
    }
    if (rules.neverDecrease()) {
      out.field("neverDecrease").flag(true);
    }
    if (rules.noSplitSaving()) {
      out.field("noSplitSaving").flag(true);
    }
  }

  private void gap(PriceRules.CabinGap gap) {
    out.field("lower").text(gap.lower());
    out.field("higher").text(gap.higher());
    out.field("gap").number(gap.gap());
  }

  private void unlessDefault(String name, double value, double fallback) {
    if (value != fallback) {
      out.field(name).number(value);
    }
  }
}
