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
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One travel date's result. Each part fills in its own products and services, on any thread. */
final class DatePricing {

  /** What all dates of a night share. */
  record Night(
      Network network,
      SalesClock clock,
      LineDemand demand,
      Bookings bookings,
      Guards guards,
      RuleBook rules,
      List<ServiceChange> changes) {}

  private final Night night;
  private final SalesClock clock;
  private final LocalDate date;
  private final LineDemand.OnDate forecast;
  private final Bookings.OnDate booked;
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

  PartDemand demandOf(int part) {
    return forecast.of(part);
  }

  DateControls result() {
    return new DateControls(
        date,
        new Controls(List.copyOf(fares)),
        Arrays.stream(outlooks).filter(Objects::nonNull).toList());
  }

  void price(int index, Function<ServiceDate, Planner> planners) {
    if (date.isBefore(clock.firstDateOnSale())) {
      return;
    }
    Part part = night.demand().parts().get(index);
    PartDemand demand = withChanges(forecast.of(index));
    CompiledScenario whole = CompiledScenario.of(demand.scaled());
    double[] daysLeft =
        Arrays.stream(part.products())
            .mapToDouble(product -> isOnSale(product) ? clock.daysLeft(date, product) : 0)
            .toArray();
    PartState state = PartState.of(part, booked, daysLeft);
    PartPricing.Result priced =
        state.clock() > 0
            ? price(part, state, demand, whole, planners)
            : PartPricing.Result.notOnSale(whole.supply());
    for (int product = 0; product < daysLeft.length; product++) {
      fares.set(part.products()[product], priced.controls().byProduct().get(product));
    }
    var outlook = new PartOutlook(part, whole.supply(), booked, priced);
    for (int service : part.services()) {
      String policy = planners.apply(on(service)).choice().id();
      outlooks[service] =
          outlook.of(on(service).service(), policy, runs(service), forecast.levelOf(service));
    }
  }

  private PartPricing.Result price(
      Part part,
      PartState state,
      PartDemand demand,
      CompiledScenario whole,
      Function<ServiceDate, Planner> planners) {
    var rules =
        new PartRules(
            night.rules().on(date, part, state.daysLeft()),
            ChronoUnit.DAYS.between(clock.today(), date),
            whole);
    SalesState sales = state.inventory(whole);
    List<Planner> byProduct = new ArrayList<>();
    List<ProductGuard> guards = new ArrayList<>();
    double[] lastPrices = new double[part.products().length];
    for (int product : part.products()) {
      int own = guards.size();
      int service = clock.firstService(product);
      Planner planner = planners.apply(on(service));
      byProduct.add(planner);
      guards.add(
          state.daysLeft()[own] == 0 || planner.choice().isOperatorsOwn()
              ? ProductGuard.NONE
              : night
                  .guards()
                  .of(
                      night.demand().modelOf(service),
                      on(service),
                      product,
                      state.daysLeft()[own],
                      price -> rules.undo(own, price, sales)));
      Bookings.Sighting last = booked.lastPrice(product);
      double highest = booked.highestPrice(product);
      lastPrices[own] =
          last != null ? last.price() : highest > 0 ? highest : whole.typicalPrice(own);
    }
    return new PartPricing(state, demand, whole, rules, lastPrices, clock.untilNextNight())
        .price(byProduct, guards);
  }

  private PartDemand withChanges(PartDemand usual) {
    Scenario scenario = usual.scenario();
    return usual.with(
        scenario.withNetwork(ServiceChanges.networkOn(scenario.network(), night.changes(), date)));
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
