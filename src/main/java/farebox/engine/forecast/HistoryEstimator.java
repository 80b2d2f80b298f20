package farebox.engine.forecast;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.forecast.exposure.Bins;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.Gaps;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.forecast.response.LevelTerms;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.model.Fault;
import farebox.engine.model.Forecast;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Period;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the forecast of a typical departure from a booking history without dates. The forecast is
 * fitted to all departures. A second one, fitted without every fifth, is tried on those to measure
 * the error.
 */
public final class HistoryEstimator {
  private static final int HOLD_OUT_EVERY = 5;

  /** The network with its new forecast, which is valid, and how well that fits. */
  public record Result(Scenario scenario, FitReport report) {}

  private final Scenario base;
  private final BookingHistory history;
  private final EstimateSettings settings;
  private final Scenario blank;
  private final Horizon horizon;

  /** Of the base scenario's forecast, only the periods are used. */
  public HistoryEstimator(Scenario base, BookingHistory history, EstimateSettings settings) {
    this.base = base;
    this.history = history;
    this.settings = settings;
    List<Period> periods =
        settings.periods().isEmpty()
            ? base.forecast().periods().stream()
                .map(period -> new Period(period.daysBefore(), null))
                .toList()
            : settings.periods();
    blank =
        new Scenario(
            name(),
            description(),
            base.currency(),
            base.network(),
            new Forecast(periods, Forecast.SINGLES, List.of()));
    horizon = CompiledScenario.of(blank).horizon();
  }

  private String name() {
    String name =
        settings.name().isEmpty()
            ? Wording.shortened(base.name()) + ", estimated"
            : settings.name();
    return history.isSynthetic() ? name + " (synthetic history)" : name;
  }

  private String description() {
    Double share = settings.marketShare();
    return "Estimated from the %s of %s, as %s."
        .formatted(
            history.isSynthetic() ? "synthetic, simulated sales" : "sales",
            NumberText.count(history.departures().size(), "departure"),
            share == null
                ? "a willingness to pay for each product"
                : "a logit for each market, with a market share of "
                    + NumberText.plain(100 * share)
                    + "%");
  }

  public Result estimate(Progress progress) {
    var gaps = new Gaps();
    var log = new BookingLog(history, base.network());
    log.noteLeftOut(horizon.length(), gaps);
    List<Double> starts = blank.forecast().periods().stream().map(Period::daysBefore).toList();
    Exposure all =
        Exposure.of(log, Bins.within(horizon.length(), 0, starts), gaps, progress.part(0, 0.2));
    FittedDemand demand = fit(all, gaps, progress.part(0.2, 0.6));
    if (demand.scenario().forecast().segments().isEmpty()) {
      var fault =
          new Fault(
              "history",
              "No booking falls in a time when its product was on sale.",
              "Check the offers and the periods.");
      throw new InvalidInputException(
          Stream.concat(Stream.of(fault), gaps.notes().stream()).toList());
    }
    int heldOut = history.departures().size() / HOLD_OUT_EVERY;
    FittedDemand blind =
        heldOut == 0
            ? demand
            : fit(all.only(each -> !isHeldOut(each)), new Gaps(), progress.part(0.6, 1));
    SalesCheck trial = check(blind, all.only(HistoryEstimator::isHeldOut));
    return new Result(
        Validation.require(demand.scenario()), report(demand, check(demand, all), trial, heldOut));
  }

  private static boolean isHeldOut(ObservedDeparture departure) {
    return (departure.day() + 1) % HOLD_OUT_EVERY == 0;
  }

  /** The departures have no dates, so they share only their service's level and their own day's. */
  private FittedDemand fit(Exposure exposure, Gaps gaps, Progress progress) {
    int services = exposure.assortment().services().size();
    var byService = new LevelTerms.Grouping(services, ObservedDeparture::service);
    var byDay = new LevelTerms.Grouping(history.departures().size(), ObservedDeparture::day);
    var terms =
        new LevelTerms(services > 1 ? List.of(byService, byDay) : List.of(byService), each -> 1);
    PriceResponse response =
        PriceResponse.fit(exposure, terms, settings.elasticities(), gaps, progress.part(0, 0.7));
    return new FittedDemand(blank, exposure, response, gaps)
        .fit(settings.marketShare(), progress.part(0.7, 1));
  }

  private SalesCheck check(FittedDemand demand, Exposure exposure) {
    var tally = new MarketTally(base.network(), exposure, horizon, settings.marketShare() != null);
    return new SalesCheck(CompiledScenario.of(demand.scenario()), tally.markets(each -> 1));
  }

  private FitReport report(FittedDemand demand, SalesCheck seen, SalesCheck trial, int heldOut) {
    int departures = history.departures().size();
    List<Product> products = base.network().products();
    return new FitReport(
        settings.marketShare() == null ? "isoelastic" : "logit",
        history.isSynthetic(),
        departures,
        seen.sold(),
        seen.expected(),
        trial.sold() > 0 ? trial.asHeldOut(heldOut) : null,
        IntStream.range(0, horizon.periodCount())
            .mapToObj(
                period ->
                    new FitReport.PeriodFit(
                        horizon.start(period),
                        seen.soldIn(period) / departures,
                        seen.expectedIn(period) / departures,
                        trial.soldIn(period) / Math.max(1, heldOut),
                        trial.expectedIn(period) / Math.max(1, heldOut)))
            .toList(),
        IntStream.range(0, products.size())
            .mapToObj(at -> seen.ofProduct(at, departures, demand.elasticity(products.get(at))))
            .toList(),
        demand.gaps().notes());
  }
}
