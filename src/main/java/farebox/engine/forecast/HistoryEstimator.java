package farebox.engine.forecast;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.forecast.BookingHistory.PastDeparture;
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
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a forecast of a booking history. The forecast is fitted to all departures. A second one,
 * fitted without every fifth, is tried on those to measure the error.
 */
public final class HistoryEstimator {
  private static final int HOLD_OUT_EVERY = 5;

  /** The network with its new forecast, which is valid, and how well that fits. */
  public record Result(Scenario scenario, FitReport report) {}

  private record Fit(CompiledScenario scenario, FittedDemand demand, List<MarketSales> markets) {}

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
            new Forecast(periods, history.groupShares(), List.of()));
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
                ? "an isoelastic willingness to pay for each product"
                : "a logit for each market, with a market share of "
                    + NumberText.plain(100 * share)
                    + "%");
  }

  public Result estimate(Progress progress) {
    List<PastDeparture> all = history.departures();
    Fit fit = fit(all, progress.part(0, 0.5));
    if (fit.demand().segments().isEmpty()) {
      throw new InvalidInputException(
          Stream.concat(
                  Stream.of(
                      new Fault(
                          "history",
                          "No booking falls in a time when its product was on sale.",
                          "Check the offers and the periods.")),
                  fit.demand().gaps.notes().stream())
              .toList());
    }
    Map<Boolean, List<PastDeparture>> held =
        IntStream.range(0, all.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    at -> (at + 1) % HOLD_OUT_EVERY == 0,
                    Collectors.mapping(all::get, Collectors.toList())));
    List<PastDeparture> heldOut = held.getOrDefault(true, List.of());
    CompiledScenario blind =
        heldOut.isEmpty()
            ? fit.scenario()
            : fit(held.getOrDefault(false, List.of()), progress.part(0.5, 1)).scenario();
    var trial = new Backtest(blind, tally(heldOut, new Gaps(), Progress.NONE));
    return new Result(
        Validation.require(fit.scenario().source()), report(fit, trial, heldOut.size()));
  }

  private List<MarketSales> tally(List<PastDeparture> departures, Gaps gaps, Progress progress) {
    var tally = new SalesTally(base.network(), horizon, settings.marketShare() != null, gaps);
    for (int at = 0; at < departures.size(); at++) {
      progress.report((double) at / departures.size());
      tally.add(departures.get(at));
    }
    return tally.markets();
  }

  private Fit fit(List<PastDeparture> departures, Progress progress) {
    var demand = new FittedDemand(horizon, new Gaps());
    List<MarketSales> markets = tally(departures, demand.gaps, progress.part(0, 0.2));
    Progress fitting = progress.part(0.2, 1);
    Double share = settings.marketShare();
    if (share == null) {
      IsoelasticFit.fit(markets, demand, fitting);
    } else {
      for (int at = 0; at < markets.size(); at++) {
        double done = (double) at / markets.size();
        new LogitFit(markets.get(at), share, demand).fit(() -> fitting.report(done));
      }
    }
    return new Fit(
        CompiledScenario.of(blank.withForecast(blank.forecast().withSegments(demand.segments()))),
        demand,
        markets);
  }

  private FitReport report(Fit fit, Backtest trial, int heldOut) {
    int departures = history.departures().size();
    var seen = new Backtest(fit.scenario(), fit.markets());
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
            .mapToObj(
                at -> seen.ofProduct(at, departures, fit.demand().elasticity(products.get(at))))
            .toList(),
        fit.demand().gaps.notes());
  }
}
