package farebox.engine.forecast;

import farebox.engine.forecast.exposure.Gap;
import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import farebox.engine.solver.smooth.BoxMinimiser;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits one logit segment to a market, by the {@link LogitLikelihood}. */
final class LogitFit {
  private static final int MAX_STEPS = 1000;
  private static final double TOLERANCE = 1e-5;

  /** Keeps the exponentials finite; no fit comes near it. */
  private static final double LIMIT = 60;

  /** A sensitivity per mean price below which prices would be raised without end. */
  private static final double MIN_SENSITIVITY = 0.05;

  /** Below this {@link MarketSales#evidence}, an elasticity is uncertain by more than 1. */
  private static final double MIN_EVIDENCE = 1;

  private final MarketSales market;
  private final FittedDemand demand;
  private final int[] options;
  private final double share;

  LogitFit(MarketSales market, double share, FittedDemand demand) {
    this.market = market;
    this.demand = demand;
    this.share = share;
    options =
        IntStream.range(0, market.products.size())
            .filter(option -> market.sold(option) > 0)
            .toArray();
  }

  /**
   * Adds the market's segment. Where every product has one fare, the choice among them is fitted
   * without any sensitivity.
   *
   * @return false, having added nothing, if the sales do not show that customers mind the price
   */
  boolean fit(Runnable heartbeat) {
    boolean priced =
        Arrays.stream(options)
            .mapToObj(option -> market.products.get(option).pricing())
            .anyMatch(pricing -> pricing.lowest() < pricing.highest());
    double evidence = Arrays.stream(options).mapToDouble(market::evidence).sum();
    if (options.length == 0 || !(evidence >= (priced ? MIN_EVIDENCE : 0))) {
      return false;
    }
    var likelihood = new LogitLikelihood(market, options, share, demand.horizon().periodCount());
    double[] point = maximise(likelihood, priced, heartbeat);
    if (priced && Math.min(point[options.length], point[options.length + 1]) <= MIN_SENSITIVITY) {
      return false;
    }
    addSegment(likelihood, point);
    if (priced) {
      setElasticities(likelihood, point);
    }
    if (!IntStream.range(0, demand.horizon().periodCount()).allMatch(likelihood::wasOnSale)) {
      demand.gaps().add(Gap.PERIOD_UNSEEN, market.name);
    }
    return true;
  }

  private double[] maximise(LogitLikelihood likelihood, boolean priced, Runnable heartbeat) {
    double sold = Arrays.stream(options).mapToDouble(market::sold).sum();
    double[] point = new double[options.length + 2];
    double[] lowest = new double[point.length];
    double[] highest = new double[point.length];
    Arrays.setAll(
        point,
        at ->
            at < options.length
                ? Math.log(market.sold(options[at]) / sold * share / (1 - share))
                : 1);
    Arrays.setAll(lowest, at -> at < options.length ? -LIMIT : priced ? MIN_SENSITIVITY : 0);
    Arrays.setAll(highest, at -> at < options.length || priced ? LIMIT : 0);
    new BoxMinimiser(lowest, highest)
        .minimise(
            likelihood,
            point,
            MAX_STEPS,
            TOLERANCE,
            () -> {
              heartbeat.run();
              return false;
            });
    return point;
  }

  /** The fit's utilities hold at the mean price, and the scenario's at a price of 0. */
  private void addSegment(LogitLikelihood likelihood, double[] point) {
    double first = likelihood.sensitivity(point, 0);
    List<Demand.Option> considered =
        IntStream.range(0, options.length)
            .mapToObj(
                at ->
                    new Demand.Option(
                        market.products.get(options[at]).id(),
                        FittedDemand.rounded(point[at] + first),
                        null))
            .toList();
    demand.add(
        market.name,
        period -> likelihood.rate(period) * demand.horizon().days(period),
        new Demand.Logit(
            considered,
            new ByPeriod(
                demand.byPeriod(
                    period -> likelihood.sensitivity(point, period) / likelihood.meanPrice())),
            new ByPeriod(
                demand.byPeriod(period -> first - likelihood.sensitivity(point, period)))));
  }

  /**
   * At each product's mean price paid and its share of the market, the others' prices being held.
   */
  private void setElasticities(LogitLikelihood likelihood, double[] point) {
    double sold = Arrays.stream(options).mapToDouble(market::sold).sum();
    for (int option : options) {
      double paid =
          market
                  .spellsOffering(option)
                  .mapToDouble(spell -> spell.sold[option] * spell.prices[option])
                  .sum()
              / market.sold(option);
      double factor = paid / likelihood.meanPrice() * (1 - share * market.sold(option) / sold);
      demand.setElasticity(
          market.products.get(option),
          factor * likelihood.sensitivity(point, 0),
          factor * likelihood.sensitivity(point, demand.horizon().periodCount() - 1));
    }
  }
}
