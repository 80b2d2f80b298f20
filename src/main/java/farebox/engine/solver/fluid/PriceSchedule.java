package farebox.engine.solver.fluid;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.demand.OfferCurve;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.SalesState;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Prices that are set in advance: each product has one in each period, or two with a markup between
 * them. Where the fluid optimum lies between two fares, the cheaper is offered first, for just long
 * enough that the sales are the optimum's.
 */
public final class PriceSchedule {

  /** A share of a period too small to open or close a fare for. */
  private static final double NEGLIGIBLE = 1e-4;

  /** By product: the first price, the days left at which it ends, and the price after that. */
  private record PeriodPrices(double[] first, double[] markupAt, double[] second) {}

  private final CompiledScenario scenario;
  private final int firstPeriod;
  private final PeriodPrices[] periods;

  private PriceSchedule(
      CompiledScenario scenario, int firstPeriod, IntFunction<PeriodPrices> pricesIn) {
    this.scenario = scenario;
    this.firstPeriod = firstPeriod;
    this.periods =
        IntStream.range(firstPeriod, scenario.horizon().periodCount())
            .mapToObj(pricesIn)
            .toArray(PeriodPrices[]::new);
  }

  public static PriceSchedule constant(CompiledScenario scenario, double[] prices) {
    var always = new PeriodPrices(prices, new double[prices.length], prices);
    return new PriceSchedule(scenario, 0, period -> always);
  }

  /** The prices of a fluid solution, from the state that it was solved in. */
  public static PriceSchedule of(PostedPrices common, FluidSolution solution, SalesState sales) {
    return new PriceSchedule(
        common.model().scenario(),
        sales.period(),
        period -> pricesIn(period, common, solution, sales.daysLeft()));
  }

  private static PeriodPrices pricesIn(
      int period, PostedPrices common, FluidSolution solution, double daysLeft) {
    FluidModel model = common.model();
    Horizon horizon = model.scenario().horizon();
    double start = Math.min(daysLeft, horizon.start(period));
    double[] first = common.inPeriod(period, solution);
    var prices = new PeriodPrices(first, new double[first.length], first.clone());
    var optimum = new SegmentOptimum(model);
    for (int index = 0; index < model.scenario().demand().segmentCount(); index++) {
      SegmentDemand segment = model.scenario().demand().segment(index);
      if (!common.isShared(segment.products()[0])) {
        optimum.solve(index, period, solution.costs(), solution.smoothing(), 0);
        OfferCurve[] curves = model.curves(index, period);
        List<OfferCurve.Mix> mixes =
            IntStream.range(0, curves.length)
                .mapToObj(option -> curves[option].mixFor(optimum.weight(option)))
                .toList();
        for (int option = 0; option < curves.length; option++) {
          OfferCurve.Mix mix = mixes.get(option);
          double share = timeShare(segment, mix, mixes);
          if (share > NEGLIGIBLE && share < 1 - NEGLIGIBLE) {
            int product = segment.products()[option];
            first[product] = mix.cheapPrice();
            prices.second()[product] = mix.dearPrice();
            prices.markupAt()[product] = start - share * (start - horizon.end(period));
          }
        }
      }
    }
    return prices;
  }

  /**
   * The share of the time for which an option's cheaper fare is offered. The options mark up in the
   * order of their shares. The more weight is on sale, the less each unit of it sells, so each
   * stretch is longer in proportion to its denominator.
   */
  private static double timeShare(
      SegmentDemand segment, OfferCurve.Mix own, List<OfferCurve.Mix> mixes) {
    if (own.cheapShare() == 0) {
      return 0;
    }
    double untilMarkup = 0;
    double throughout = 0;
    for (OfferCurve.Mix mix : mixes) {
      double extra = mix.cheapWeight() - mix.dearWeight();
      untilMarkup += mix.dearWeight() + extra * Math.min(1, mix.cheapShare() / own.cheapShare());
      throughout += mix.dearWeight() + extra * mix.cheapShare();
    }
    return own.cheapShare() * segment.denominator(untilMarkup) / segment.denominator(throughout);
  }

  public double price(int product, int period, double daysLeft) {
    PeriodPrices prices = periods[period - firstPeriod];
    return daysLeft > prices.markupAt()[product]
        ? prices.first()[product]
        : prices.second()[product];
  }

  /** The days left at which some price next changes, or else the period ends. */
  public double nextChange(int period, double daysLeft) {
    return Arrays.stream(periods[period - firstPeriod].markupAt())
        .filter(days -> days < daysLeft)
        .reduce(scenario.horizon().end(period), Math::max);
  }

  /** The tickets and the revenue that these prices bring from a time on, if nothing sells out. */
  public FluidSales salesFrom(double daysLeft) {
    Horizon horizon = scenario.horizon();
    var sales = new FluidSales(scenario);
    for (int period = horizon.periodAt(daysLeft); period < horizon.periodCount(); period++) {
      int now = period;
      double[] markupAt = periods[period - firstPeriod].markupAt();
      scenario
          .demand()
          .segments()
          .forEach(
              segment -> {
                double from = Math.min(daysLeft, horizon.start(now));
                while (from > horizon.end(now)) {
                  double start = from;
                  double until =
                      Arrays.stream(segment.products())
                          .mapToDouble(product -> markupAt[product])
                          .filter(days -> days < start)
                          .reduce(horizon.end(now), Math::max);
                  sales.add(
                      segment,
                      now,
                      (start - until) / horizon.days(now),
                      product -> price(product, now, start));
                  from = until;
                }
              });
    }
    return sales;
  }

  /** The days left at which a product is marked up within a period; 0 if it is not. */
  public double markupAt(int product, int period) {
    return periods[period - firstPeriod].markupAt()[product];
  }
}
