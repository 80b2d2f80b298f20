package farebox.engine.validation;

import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Service;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks where a product travels and what it may cost. */
final class ProductChecks {

  private record Call(String service, String stop) {}

  private final Ids<Service> services;
  private final Ids<Leg> legs;
  private final Checks checks;

  /** Filled when the first gap is met, since most scenarios have none. */
  private final Set<Call> calls = new HashSet<>();

  ProductChecks(Ids<Service> services, Ids<Leg> legs, Checks checks) {
    this.services = services;
    this.legs = legs;
    this.checks = checks;
  }

  void check(FieldPath at, Product product) {
    List<Leg> travelled = new ArrayList<>();
    if (product.route() instanceof Route.Reserved reserved) {
      travelled.addAll(checkLegs(at.field("legs"), reserved.legs()));
    } else if (product.route() instanceof Route.Unreserved unreserved) {
      travelled.addAll(checkRides(at.field("unreserved"), unreserved.rides()));
    }
    if (checks.name(at.field("cabin"), product.cabin())) {
      checkCabin(at.field("cabin"), product.cabin(), travelled);
    }
    if (product.pricing() instanceof Pricing.Fares fares) {
      checkFares(at.field("fares"), fares.prices());
    } else {
      checkRange(at, product.pricing());
    }
    checkCost(at.field("cost"), product);
    Double current = product.currentPrice();
    if (current != null) {
      checkCurrentPrice(at.field("currentPrice"), current, product.pricing());
    }
  }

  private void checkCost(FieldPath at, Product product) {
    double highest =
        product.pricing() instanceof Pricing.Fares fares && fares.prices().isEmpty()
            ? Double.POSITIVE_INFINITY
            : product.pricing().highest();
    if (checks.notNegative(at, product.cost()) && product.cost() > highest && highest >= 0) {
      checks.warn(
          at,
          "The cost, %s, is above the highest price, so every ticket loses money."
              .formatted(NumberText.plain(product.cost())),
          "Give the cost of one passenger, or allow a higher price.");
    }
  }

  private void checkCurrentPrice(FieldPath at, double price, Pricing allowed) {
    double next = allowed.atLeast(price);
    if (checks.notNegative(at, price) && (Double.isNaN(next) || Pricing.exceeds(next, price))) {
      checks.warn(
          at,
          "The current price, %s, is not one that the product allows, so the nearest stands in."
              .formatted(NumberText.plain(price)),
          "Add it to the fares, or widen the range.");
    }
  }

  /** Returns those of the legs that exist. */
  private List<Leg> checkLegs(FieldPath at, List<String> ids) {
    List<Leg> found = new ArrayList<>();
    if (!checks.size(at, ids, "leg", Limits.LEGS_IN_A_ROUTE)) {
      return found;
    }
    Leg previous = null;
    for (int i = 0; i < ids.size(); i++) {
      Leg leg = legs.resolve(at.item(i), ids.get(i));
      if (leg != null && ids.indexOf(leg.id()) < i) {
        String cause = "The leg " + Wording.quoted(leg.id()) + " is listed twice.";
        checks.fault(at.item(i), cause, "List it once.");
      } else if (leg != null) {
        checkJoin(at.item(i), previous, leg);
        found.add(leg);
      }
      previous = leg;
    }
    return found;
  }

  private void checkJoin(FieldPath at, @Nullable Leg previous, Leg leg) {
    if (previous != null && !previous.to().equals(leg.from()) && !isWalk(previous, leg)) {
      String cause =
          "The legs do not join up: one ends at %s and the next starts at %s."
              .formatted(Wording.quoted(previous.to()), Wording.quoted(leg.from()));
      checks.warn(at, cause, "Check that they are all there, in travel order.");
    }
  }

  /**
   * A change in good time between two stops is a walk, unless one of the two services calls at
   * both. Then a leg is more likely to be missing.
   */
  private boolean isWalk(Leg before, Leg after) {
    return before.arrives() != null
        && after.departs() != null
        && before.arrives().minutes() <= after.departs().minutes()
        && !callsAt(before.service(), after.from())
        && !callsAt(after.service(), before.to());
  }

  private boolean callsAt(String service, String stop) {
    if (calls.isEmpty()) {
      for (Leg leg : legs.all()) {
        calls.add(new Call(leg.service(), leg.from()));
        calls.add(new Call(leg.service(), leg.to()));
      }
    }
    return calls.contains(new Call(service, stop));
  }

  private List<Leg> checkRides(FieldPath at, List<Route.Ride> rides) {
    List<Leg> travelled = new ArrayList<>();
    boolean sharesHold = checks.size(at, rides, "ride", Limits.VALUES);
    for (int i = 0; i < rides.size(); i++) {
      FieldPath place = at.item(i).field("legs");
      List<Leg> ridden = checkLegs(place, rides.get(i).legs());
      ridden.stream().map(Leg::service).distinct().forEach(id -> checkTrain(place, id));
      travelled.addAll(ridden);
      sharesHold &= checks.share(at.item(i).field("share"), rides.get(i).share());
    }
    if (sharesHold) {
      checks.addsUpToOne(at, rides.stream().mapToDouble(Route.Ride::share).sum());
    }
    return travelled;
  }

  private void checkTrain(FieldPath at, String id) {
    Service service = services.find(id);
    if (service == null) {
      return;
    }
    Coaches coaches = service.coaches();
    if (coaches == null) {
      checks.fault(
          at,
          "An unreserved ticket rides service " + Wording.quoted(id) + ", which has no coaches.",
          "Give the service coaches, or remove the ride.");
    } else if (coaches.maxUnreserved() == 0) {
      checks.warn(
          at,
          "Service " + Wording.quoted(id) + " is all reserved, so these riders count as standing.",
          "Allow it unreserved coaches, or move the share to other trains.");
    }
  }

  private void checkCabin(FieldPath at, String cabin, List<Leg> travelled) {
    for (Leg leg : travelled) {
      List<String> cabins = cabinsOf(leg);
      if (!cabins.isEmpty() && !cabins.contains(cabin)) {
        String cause =
            "The leg %s has no cabin %s."
                .formatted(Wording.quoted(leg.id()), Wording.quoted(cabin));
        checks.fault(at, cause, Spelling.remedy(cabin, cabins));
        return;
      }
    }
  }

  private List<String> cabinsOf(Leg leg) {
    Service service = services.find(leg.service());
    return service != null && service.coaches() != null
        ? List.of(Cabin.STANDARD)
        : leg.cabins().stream().map(Cabin::name).toList();
  }

  private void checkFares(FieldPath at, List<Double> fares) {
    checks.size(at, fares, "fare", Limits.FARES);
    for (int i = 0; i < fares.size(); i++) {
      double fare = fares.get(i);
      if (checks.notNegative(at, fare) && i > 0 && fare == fares.get(i - 1)) {
        checks.fault(
            at, "The fare " + NumberText.plain(fare) + " is listed twice.", "List it once.");
      }
    }
  }

  private void checkRange(FieldPath at, Pricing range) {
    boolean lowestHolds = checks.notNegative(at.field("minPrice"), range.lowest());
    boolean capped = range.highest() != Double.POSITIVE_INFINITY;
    if (capped
        && checks.notNegative(at.field("maxPrice"), range.highest())
        && lowestHolds
        && range.highest() < range.lowest()) {
      String cause =
          "The highest price, %s, is below the lowest, %s."
              .formatted(NumberText.plain(range.highest()), NumberText.plain(range.lowest()));
      checks.fault(at.field("maxPrice"), cause, "Swap them, or change one.");
    }
  }
}
