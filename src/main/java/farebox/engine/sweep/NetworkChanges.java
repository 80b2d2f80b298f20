package farebox.engine.sweep;

import farebox.engine.model.Cabin;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import java.util.List;
import java.util.function.UnaryOperator;

/** The ways in which a sweep changes a network. */
final class NetworkChanges {
  private NetworkChanges() {}

  /** Each cabin's seats, and each train's limits on coaches, to the nearest whole number. */
  static Network capacity(Network network, double factor) {
    return withCoaches(
        withCabins(network, cabin -> scaled(cabin, factor)),
        old ->
            new Coaches(
                old.seats(),
                times(old.max(), factor),
                times(old.minUnreserved(), factor),
                times(old.maxUnreserved(), factor),
                old.cost(),
                old.standingPenalty(),
                old.standingExponent()));
  }

  /** Each cabin's selling limit as a multiple of its seats. */
  static Network sellingLimit(Network network, double factor) {
    return withCabins(
        network,
        cabin ->
            new Cabin(cabin.name(), cabin.seats(), cabin.blocked(), times(cabin.seats(), factor)));
  }

  static Network standingPenalty(Network network, double penalty) {
    return withCoaches(network, old -> withCosts(old, old.cost(), penalty));
  }

  static Network coachCost(Network network, double cost) {
    return withCoaches(network, old -> withCosts(old, cost, old.standingPenalty()));
  }

  private static Coaches withCosts(Coaches old, double cost, double penalty) {
    return new Coaches(
        old.seats(),
        old.max(),
        old.minUnreserved(),
        old.maxUnreserved(),
        cost,
        penalty,
        old.standingExponent());
  }

  private static Network withCoaches(Network network, UnaryOperator<Coaches> change) {
    List<Service> services =
        network.services().stream()
            .map(
                service ->
                    service.coaches() == null
                        ? service
                        : new Service(service.id(), change.apply(service.coaches())))
            .toList();
    return new Network(services, network.legs(), network.products(), network.priceRules());
  }

  private static Network withCabins(Network network, UnaryOperator<Cabin> change) {
    List<Leg> legs =
        network.legs().stream()
            .map(leg -> leg.withCabins(leg.cabins().stream().map(change).toList()))
            .toList();
    return new Network(network.services(), legs, network.products(), network.priceRules());
  }

  private static Cabin scaled(Cabin cabin, double factor) {
    int seats = times(cabin.seats(), factor);
    Integer limit = cabin.sellingLimit();
    return new Cabin(
        cabin.name(),
        seats,
        Math.min(seats, cabin.blocked() * factor),
        limit == null ? null : times(limit, factor));
  }

  /** A positive count stays at least 1, so that every product can still be sold. */
  private static int times(int count, double factor) {
    return count == 0 ? 0 : (int) Math.max(1, Math.round(count * factor));
  }
}
