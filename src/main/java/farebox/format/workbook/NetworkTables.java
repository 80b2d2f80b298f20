package farebox.format.workbook;

import farebox.engine.model.Cancellations;
import farebox.engine.model.Coaches;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.NoShows;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.model.Service;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Cell;
import farebox.format.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays a scenario's heading and network out as tables. */
final class NetworkTables {

  private NetworkTables() {}

  static List<Table> of(Scenario scenario) {
    Network network = scenario.network();
    return List.of(
        heading(scenario),
        services(network),
        legs(network),
        seats(network),
        products(network),
        rides(network),
        gaps(network));
  }

  private static Table heading(Scenario scenario) {
    PriceRules rules = scenario.network().priceRules();
    Cancellations cancellations = scenario.forecast().cancellations();
    NoShows noShows = scenario.forecast().noShows();
    return Table.of(ScenarioTable.SCENARIO.title(), List.of(scenario))
        .text(Columns.NAME.title(), Scenario::name)
        .text(Columns.DESCRIPTION.title(), Scenario::description)
        .text(Columns.CURRENCY.title(), Scenario::currency)
        .text(Columns.LONGER_NOT_CHEAPER.title(), same -> rules.longerNotCheaper() ? "yes" : "no")
        .text(Columns.NEVER_DECREASE.title(), same -> rules.neverDecrease() ? "yes" : "no")
        .text(Columns.NO_SPLIT_SAVING.title(), same -> rules.noSplitSaving() ? "yes" : "")
        .column(Columns.LEVEL_SPREAD.title(), same -> unlessZero(scenario.forecast().levelSpread()))
        .column(
            Columns.CANCELLATIONS.title(),
            same ->
                cancellations.equals(Cancellations.NONE)
                    ? Cell.blank()
                    : Cell.of(cancellations.share()))
        .column(Columns.CANCELLATION_FEE.title(), same -> unlessZero(cancellations.fee()))
        .column(Columns.NO_SHOWS.title(), same -> unlessZero(noShows.share()))
        .column(Columns.NO_SHOW_REFUND.title(), same -> unlessZero(noShows.refund()))
        .column(Columns.DENIED_COST.title(), same -> unlessZero(noShows.deniedCost()))
        .text(Columns.FORMAT.title(), same -> ScenarioJson.FORMAT)
        .build();
  }

  private static Table services(Network network) {
    return Table.of(ScenarioTable.SERVICES.title(), network.services())
        .text(Columns.SERVICE_ID.title(), Service::id)
        .column(Columns.COACH_SEATS.title(), ofCoaches(Coaches::seats))
        .column(Columns.MAX_COACHES.title(), ofCoaches(Coaches::max))
        .column(Columns.MIN_UNRESERVED.title(), ofCoaches(Coaches::minUnreserved))
        .column(Columns.MAX_UNRESERVED.title(), ofCoaches(NetworkTables::ownMaxUnreserved))
        .column(Columns.COACH_COST.title(), ofCoaches(Coaches::cost))
        .column(Columns.STANDING_PENALTY.title(), ofCoaches(Coaches::standingPenalty))
        .column(Columns.STANDING_EXPONENT.title(), ofCoaches(Coaches::standingExponent))
        .build();
  }

  /** Left empty at its default, so that it follows when a user changes the most coaches. */
  private static @Nullable Number ownMaxUnreserved(Coaches coaches) {
    return coaches.maxUnreserved() == coaches.max() ? null : coaches.maxUnreserved();
  }

  private static Function<Service, Cell> ofCoaches(Function<Coaches, @Nullable Number> field) {
    return service ->
        service.coaches() == null ? Cell.blank() : Cell.of(field.apply(service.coaches()));
  }

  private static Table legs(Network network) {
    return Table.of(ScenarioTable.LEGS.title(), network.legs())
        .text(Columns.LEG_ID.title(), Leg::id)
        .text(Columns.SERVICE.title(), Leg::service)
        .text(Columns.FROM.title(), Leg::from)
        .text(Columns.TO.title(), Leg::to)
        .text(Columns.DEPARTS.title(), leg -> Objects.toString(leg.departs(), ""))
        .text(Columns.ARRIVES.title(), leg -> Objects.toString(leg.arrives(), ""))
        .number(Columns.KM.title(), Leg::km)
        .build();
  }

  private static Table seats(Network network) {
    return Table.of(ScenarioTable.SEATS.title(), Child.allOf(network.legs(), Leg::id, Leg::cabins))
        .text(Columns.LEG.title(), Child::parent)
        .text(Columns.CABIN.title(), cabin -> cabin.item().name())
        .number(Columns.SEATS.title(), cabin -> cabin.item().seats())
        .column(Columns.BLOCKED.title(), cabin -> unlessZero(cabin.item().blocked()))
        .number(Columns.SELLING_LIMIT.title(), cabin -> cabin.item().sellingLimit())
        .build();
  }

  private static Table products(Network network) {
    return Table.of(ScenarioTable.PRODUCTS.title(), network.products())
        .text(Columns.PRODUCT_ID.title(), Product::id)
        .text(Columns.CABIN.title(), Product::cabin)
        .column(
            Columns.MIN_PRICE.title(),
            each ->
                each.pricing() instanceof Pricing.Range range
                    ? unlessZero(range.lowest())
                    : Cell.blank())
        .column(
            Columns.MAX_PRICE.title(),
            each ->
                each.pricing() instanceof Pricing.Range range
                    ? Cell.of(range.highest())
                    : Cell.blank())
        .number(Columns.CURRENT_PRICE.title(), Product::currentPrice)
        .column(Columns.COST.title(), each -> unlessZero(each.cost()))
        .series(Columns.LEGS.title(), NetworkTables::legsOf, Cell::of)
        .series(Columns.FARES.title(), NetworkTables::faresOf, Cell::of)
        .build();
  }

  private static Table rides(Network network) {
    List<Child<Route.Ride>> rides =
        Child.allOf(network.products(), Product::id, NetworkTables::ridesOf);
    return Table.of(ScenarioTable.UNRESERVED.title(), rides)
        .text(Columns.PRODUCT.title(), Child::parent)
        .number(Columns.SHARE.title(), ride -> ride.item().share())
        .<String>series(Columns.LEGS.title(), ride -> ride.item().legs(), Cell::of)
        .build();
  }

  private static Table gaps(Network network) {
    return Table.of(ScenarioTable.CABIN_GAPS.title(), network.priceRules().cabinGaps())
        .text(Columns.LOWER_CABIN.title(), PriceRules.CabinGap::lower)
        .text(Columns.HIGHER_CABIN.title(), PriceRules.CabinGap::higher)
        .number(Columns.GAP.title(), PriceRules.CabinGap::gap)
        .build();
  }

  private static List<String> legsOf(Product product) {
    return product.route() instanceof Route.Reserved reserved ? reserved.legs() : List.of();
  }

  private static List<Route.Ride> ridesOf(Product product) {
    return product.route() instanceof Route.Unreserved unreserved ? unreserved.rides() : List.of();
  }

  private static List<Double> faresOf(Product product) {
    return product.pricing() instanceof Pricing.Fares fares ? fares.prices() : List.of();
  }

  static Cell unlessZero(double number) {
    return number == 0 ? Cell.blank() : Cell.of(number);
  }
}
