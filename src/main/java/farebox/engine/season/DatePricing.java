package farebox.engine.season;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.controls.Controls;
import farebox.engine.model.Network;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.sales.SalesState;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One travel date's result. Each part fills in its own products and services, on any thread. */
final class DatePricing {

  /** What all dates of a night share. */
  record Night(
      Network network,
      SalesClock clock,
      LineDemand demand,
      BookingsOnHand bookings,
      Guards guards,
      RuleBook rules,
      List<ServiceChange> changes) {}

  private final Night night;
  private final SalesClock clock;
  private final LocalDate date;
  private final LineDemand.OnDate forecast;
  private final BookingsOnHand.OnDate booked;
  private final List<List<Controls.Fare>> fares;
  private final @Nullable ServiceOutlook[] outlooks;

  DatePricing(Night night, LocalDate date) {
    this.night = night;
    this.date = date;
    clock = night.clock();
    forecast = night.demand().new OnDate(date);
    booked = night.bookings().on(date);
    fares = new ArrayList<>(Collections.nCopies(night.network().products().size(), List.of()));
    outlooks = new ServiceOutlook[night.network().services().size()];
  }

  LocalDate date() {
    return date;
  }

  PartDemand demandOf(int part) {
    return forecast.of(part);
  }

  DateControls result() {
    return new DateControls(
        date,
        new Controls(List.copyOf(fares)),
        Arrays.stream(outlooks).filter(Objects::nonNull).toList());
  }

  void price(int index, Detail detail, Function<ServiceDate, Planner> planners) {
    if (date.isBefore(clock.firstDateOnSale())) {
      return;
    }
    Part part = night.demand().parts().get(index);
    PartDemand demand = changed(forecast.of(index), night.changes());
    var priced = new PricedPart(part, demand, planners);
    if (priced.pricing != null) {
      for (int product = 0; product < part.products().length; product++) {
        fares.set(part.products()[product], priced.pricing.controls().byProduct().get(product));
      }
    }
    if (detail == Detail.CONTROLS) {
      return;
    }
    // To price a part of many services again for each of them would take too long.
    ToDoubleFunction<ServiceChange> revenueUnder =
        part.services().length > 1
            ? null
            : change ->
                new PricedPart(part, changed(demand, List.of(change)), planners)
                    .outlooks()
                    .get(0)
                    .revenue();
    List<ServiceOutlook> own = priced.outlooks();
    for (int at = 0; at < own.size(); at++) {
      outlooks[part.services()[at]] =
          detail == Detail.VEHICLES
              ? VehicleOptions.addTo(own.get(at), part.network(), revenueUnder)
              : own.get(at);
    }
  }

  /** A part with the seats and the demand that it is given. */
  private final class PricedPart {
    private final Part part;
    private final Function<ServiceDate, Planner> planners;
    private final CompiledScenario whole;
    private final @Nullable PartPricing pricing;

    PricedPart(Part part, PartDemand demand, Function<ServiceDate, Planner> planners) {
      this.part = part;
      this.planners = planners;
      whole = CompiledScenario.of(demand.scaled());
      double[] daysLeft =
          Arrays.stream(part.products())
              .mapToDouble(product -> isOnSale(product) ? clock.daysLeft(date, product) : 0)
              .toArray();
      PartState state = PartState.of(part, booked, daysLeft);
      pricing = state.clock() > 0 ? price(state, demand) : null;
    }

    private PartPricing price(PartState state, PartDemand demand) {
      var rules =
          new PartRules(
              night.rules().on(date, part, state.daysLeft()),
              ChronoUnit.DAYS.between(clock.today(), date),
              whole);
      SalesState sales = state.inventory(whole);
      List<PartPricing.Terms> terms =
          IntStream.range(0, part.products().length)
              .mapToObj(own -> terms(own, state, price -> rules.undo(own, price, sales)))
              .toList();
      return new PartPricing(state, demand, whole, rules, terms, clock.untilNextNight());
    }

    private PartPricing.Terms terms(int own, PartState state, DoubleUnaryOperator undo) {
      int product = part.products()[own];
      int service = clock.firstService(product);
      Planner planner = planners.apply(on(service));
      double days = state.daysLeft()[own];
      ProductGuard guard =
          days == 0 || planner.choice().isOperatorsOwn()
              ? ProductGuard.NONE
              : night
                  .guards()
                  .of(night.demand().modelOf(service), on(service), product, days, undo);
      BookingsOnHand.Sighting last = booked.lastPrice(product);
      double highest = booked.highestPrice(product);
      double otherwise = highest > 0 ? highest : whole.typicalPrice(own);
      return new PartPricing.Terms(planner, guard, last == null ? otherwise : last.price());
    }

    List<ServiceOutlook> outlooks() {
      var outlook = new PartOutlook(part, whole.supply(), booked, pricing);
      return Arrays.stream(part.services())
          .mapToObj(
              service ->
                  outlook.of(
                      on(service).service(),
                      planners.apply(on(service)).choice().id(),
                      runs(service),
                      forecast.levelOf(service)))
          .toList();
    }
  }

  private PartDemand changed(PartDemand demand, List<ServiceChange> changes) {
    Scenario scenario = demand.scenario();
    return demand.with(
        scenario.withNetwork(ServiceChanges.networkOn(scenario.network(), changes, date)));
  }

  /** A seat needs every one of its services to run, and an unreserved ticket any. */
  private boolean isOnSale(int product) {
    IntStream services = Arrays.stream(clock.servicesOf(product));
    IntPredicate runs = this::runs;
    return !clock.hasLeft(date, product)
        && (night.network().products().get(product).route() instanceof Route.Reserved
            ? services.allMatch(runs)
            : services.anyMatch(runs));
  }

  private boolean runs(int service) {
    return night.demand().runs(date, service)
        && ServiceChanges.runs(night.changes(), on(service).service(), date);
  }

  private ServiceDate on(int service) {
    return new ServiceDate(night.network().services().get(service).id(), date);
  }
}
