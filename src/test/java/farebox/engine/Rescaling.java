package farebox.engine;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Coaches;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Network;
import farebox.engine.model.NoShows;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.model.Service;
import java.util.List;

/** Multiplies all the money in a scenario by one factor, which should change no decision. */
record Rescaling(double factor) {

  Scenario apply(Scenario scenario) {
    Network network = scenario.network();
    PriceRules rules = network.priceRules();
    List<PriceRules.CabinGap> gaps =
        rules.cabinGaps().stream()
            .map(gap -> new PriceRules.CabinGap(gap.lower(), gap.higher(), gap.gap() * factor))
            .toList();
    return scenario
        .withNetwork(
            new Network(
                network.services().stream().map(this::service).toList(),
                network.legs(),
                network.products().stream().map(this::product).toList(),
                new PriceRules(
                    rules.longerNotCheaper(), gaps, rules.neverDecrease(), rules.noSplitSaving())))
        .withForecast(forecast(scenario.forecast()));
  }

  private Forecast forecast(Forecast old) {
    NoShows noShows = old.noShows();
    return old.withSegments(old.segments().stream().map(this::segment).toList())
        .withRivals(
            old.rivals().stream()
                .map(rival -> new Rival(rival.id(), rival.price().times(factor)))
                .toList())
        .withCancellations(
            new Cancellations(old.cancellations().share(), old.cancellations().fee() * factor))
        .withNoShows(new NoShows(noShows.share(), noShows.refund(), noShows.deniedCost() * factor));
  }

  private Service service(Service service) {
    Coaches old = service.coaches();
    if (old == null) {
      return service;
    }
    return new Service(
        service.id(),
        new Coaches(
            old.seats(),
            old.max(),
            old.minUnreserved(),
            old.maxUnreserved(),
            old.cost() * factor,
            old.standingPenalty() * factor,
            old.standingExponent()));
  }

  private Product product(Product product) {
    Pricing old = product.pricing();
    Pricing pricing =
        old instanceof Pricing.Fares fares
            ? new Pricing.Fares(times(fares.prices(), factor))
            : new Pricing.Range(old.lowest() * factor, old.highest() * factor);
    Double current = product.currentPrice();
    return new Product(
        product.id(),
        product.cabin(),
        product.route(),
        pricing,
        current == null ? null : current * factor,
        product.cost() * factor);
  }

  private Segment segment(Segment segment) {
    return segment.withDemand(demand(segment.demand()));
  }

  private Demand demand(Demand demand) {
    if (demand instanceof Demand.Willingness old) {
      return new Demand.Willingness(old.product(), times(old.prices(), factor), old.shares());
    }
    var old = (Demand.Logit) demand;
    return new Demand.Logit(
        old.options().stream().map(this::option).toList(),
        new ByPeriod(times(old.priceSensitivity().values(), 1 / factor)),
        old.noPurchase());
  }

  private Demand.Option option(Demand.Option option) {
    Double own = option.priceSensitivity();
    return new Demand.Option(
        option.seller(), option.id(), option.utility(), own == null ? null : own / factor);
  }

  private static List<Double> times(List<Double> values, double by) {
    return values.stream().map(value -> value * by).toList();
  }
}
