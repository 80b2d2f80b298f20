package farebox.engine.validation;

import farebox.engine.model.Cabin;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Service;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Checks a network's services and legs, and hands on to its products and price rules. */
final class NetworkChecks {

  static final FieldPath NETWORK = FieldPath.ROOT.field("network");
  static final FieldPath PRODUCTS = NETWORK.field("products");
  private static final FieldPath SERVICES = NETWORK.field("services");
  private static final FieldPath LEGS = NETWORK.field("legs");

  private final Checks checks;
  private final Ids<Service> services;
  private final Set<String> stops = new HashSet<>();
  private final Map<String, String> stopsByFoldedName = new HashMap<>();

  private NetworkChecks(Network network, Checks checks) {
    this.checks = checks;
    this.services = Ids.check(SERVICES, network.services(), Service::id, "service", checks);
  }

  /** Returns the products, for the forecast to refer to. */
  static Ids<Product> check(Network network, Checks checks) {
    NetworkChecks trains = new NetworkChecks(network, checks);
    for (int i = 0; i < network.services().size(); i++) {
      Coaches coaches = network.services().get(i).coaches();
      if (coaches != null) {
        trains.checkCoaches(SERVICES.item(i).field("coaches"), coaches);
      }
    }
    Ids<Leg> legs = Ids.check(LEGS, network.legs(), Leg::id, "leg", checks);
    for (int i = 0; i < network.legs().size(); i++) {
      trains.checkLeg(LEGS.item(i), network.legs().get(i));
    }
    Ids<Product> products = Ids.check(PRODUCTS, network.products(), Product::id, "product", checks);
    int faultsBefore = checks.faultCount();
    ProductChecks productChecks = new ProductChecks(trains.services, legs, checks);
    for (int i = 0; i < network.products().size(); i++) {
      productChecks.check(PRODUCTS.item(i), network.products().get(i));
    }
    if (PriceRuleChecks.check(network, checks) && checks.faultCount() == faultsBefore) {
      PriceRuleChecks.checkFeasible(network, checks);
    }
    return products;
  }

  private void checkCoaches(FieldPath at, Coaches coaches) {
    checks.between(at.field("seats"), coaches.seats(), 1, Limits.SEATS);
    boolean maxHolds = checks.between(at.field("max"), coaches.max(), 1, Limits.COACHES);
    if (maxHolds) {
      int fewest = coaches.minUnreserved();
      boolean fewestHolds = checks.between(at.field("minUnreserved"), fewest, 0, coaches.max());
      checks.between(
          at.field("maxUnreserved"),
          coaches.maxUnreserved(),
          fewestHolds ? fewest : 0,
          coaches.max());
    }
    checks.notNegative(at.field("cost"), coaches.cost());
    checks.notNegative(at.field("standingPenalty"), coaches.standingPenalty());
    checks.between(
        at.field("standingExponent"), coaches.standingExponent(), 1, Limits.STANDING_EXPONENT);
  }

  private void checkLeg(FieldPath at, Leg leg) {
    Service service = services.resolve(at.field("service"), leg.service());
    checkStops(at, leg);
    checkTimes(at, leg);
    Double km = leg.km();
    if (km != null) {
      checks.notNegative(at.field("km"), km);
    }
    if (service != null) {
      checkCapacity(at.field("seats"), leg, service);
    }
    Set<String> names = new HashSet<>();
    for (Cabin cabin : leg.cabins()) {
      FieldPath seats = at.field("seats").field(cabin.name());
      if (checks.name(seats, cabin.name()) && !names.add(cabin.name())) {
        checks.fault(seats, "The leg has this cabin twice.", "Keep one of them.");
      }
      if (checks.between(seats, cabin.seats(), 0, Limits.SEATS)) {
        checks.between(at.field("blocked").field(cabin.name()), cabin.blocked(), 0, cabin.seats());
      }
      Integer limit = cabin.sellingLimit();
      if (limit != null) {
        checks.between(at.field("sellingLimit").field(cabin.name()), limit, 0, Limits.SEATS);
      }
    }
  }

  private void checkStops(FieldPath at, Leg leg) {
    checkStop(at.field("from"), leg.from());
    if (checkStop(at.field("to"), leg.to()) && leg.from().equals(leg.to())) {
      String cause = "The leg ends where it starts, at " + Wording.quoted(leg.to()) + ".";
      checks.warn(at.field("to"), cause, "Check its stops.");
    }
  }

  private boolean checkStop(FieldPath at, String name) {
    String earlier =
        stops.add(name) ? stopsByFoldedName.putIfAbsent(Spelling.folded(name), name) : null;
    if (earlier != null) {
      String cause =
          Wording.quoted(name) + " counts as another stop than " + Wording.quoted(earlier) + ".";
      checks.warn(at, cause, "If it is the same, spell it the same.");
    }
    return checks.name(at, name);
  }

  private void checkTimes(FieldPath at, Leg leg) {
    ClockTime departs = leg.departs();
    ClockTime arrives = leg.arrives();
    if (departs != null && arrives != null && arrives.minutes() < departs.minutes()) {
      checks.warn(
          at.field("arrives"),
          "The leg arrives at " + arrives + ", before it departs at " + departs + ".",
          "Count on past midnight: 25:10 is ten past one the next day.");
    }
  }

  private void checkCapacity(FieldPath at, Leg leg, Service service) {
    String name = Wording.quoted(service.id());
    if (service.coaches() == null && leg.cabins().isEmpty()) {
      checks.fault(
          at,
          "The leg " + Wording.quoted(leg.id()) + " has no seats.",
          "Give its seats, or give service " + name + " coaches.");
    } else if (service.coaches() != null && !leg.cabins().isEmpty()) {
      checks.fault(
          at,
          "The leg has seats, but those of service " + name + " come from its coaches.",
          "Remove the leg's seats, or the service's coaches.");
    }
  }
}
