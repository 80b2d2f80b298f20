package farebox.engine.forecast;

import farebox.engine.model.Demand;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.solver.smooth.BoxMinimiser;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Fits a willingness to pay to each product, by the {@link IsoelasticLikelihood}. */
final class IsoelasticFit {
  /** The powers tried run from 0.5 to 128, each about 1.4 times the last. */
  private static final int POWERS = 17;

  private static final int MAX_STEPS = 2000;
  private static final double TOLERANCE = 1e-4;

  /** The prices listed for a product that may take any price. */
  private static final int LEVELS = 16;

  private final FittedDemand demand;
  private final List<MarketSales> products;
  private final List<List<Double>> ladders;
  private final IsoelasticLikelihood likelihood;

  private IsoelasticFit(List<MarketSales> products, FittedDemand demand) {
    this.demand = demand;
    this.products = products;
    ladders = products.stream().map(IsoelasticFit::ladder).toList();
    likelihood =
        new IsoelasticLikelihood(
            products,
            ladders.stream().mapToDouble(ladder -> ladder.get(0)).toArray(),
            demand.horizon);
  }

  /** Takes markets of one product each. */
  static void fit(List<MarketSales> markets, FittedDemand demand, Progress progress) {
    List<MarketSales> sold = markets.stream().filter(market -> demand.hasSales(market, 0)).toList();
    boolean enough =
        sold.stream().mapToDouble(market -> market.evidence(0)).sum() >= FittedDemand.MIN_EVIDENCE;
    List<MarketSales> varied = new ArrayList<>();
    for (MarketSales market : sold) {
      if (enough && market.evidence(0) > 0) {
        varied.add(market);
      } else {
        demand.addWithoutEvidence(market, 0);
      }
    }
    if (!varied.isEmpty()) {
      var fit = new IsoelasticFit(varied, demand);
      double[] point = fit.maximise(progress);
      IntStream.range(0, varied.size()).forEach(product -> fit.addSegment(point, product));
    }
  }

  /** A product's fares, or even steps across the prices at which it was offered. */
  private static List<Double> ladder(MarketSales market) {
    if (market.products.get(0).pricing() instanceof Pricing.Fares fares && fares.highest() > 0) {
      return fares.prices().stream().filter(fare -> fare > 0).toList();
    }
    DoubleSummaryStatistics offered = market.pricesOffered(0);
    return IntStream.range(0, LEVELS)
        .mapToObj(
            level ->
                level == LEVELS - 1
                    ? offered.getMax()
                    : Math.min(
                        offered.getMax(),
                        FittedDemand.rounded(
                            offered.getMin()
                                * Math.pow(
                                    offered.getMax() / offered.getMin(), level / (LEVELS - 1.0)))))
        .distinct()
        .toList();
  }

  /** Leaves the likelihood at the best power, and returns the best point for it. */
  private double[] maximise(Progress progress) {
    double[] point = likelihood.start();
    double[] lowest = new double[point.length];
    double[] highest = new double[point.length];
    Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
    Arrays.fill(highest, Double.POSITIVE_INFINITY);
    var minimiser = new BoxMinimiser(lowest, highest);
    double[] best = point;
    double bestPower = 1;
    double bestValue = Double.POSITIVE_INFINITY;
    for (int step = 0; step < POWERS; step++) {
      double done = (double) step / POWERS;
      double power = Math.pow(2, step / 2.0 - 1);
      likelihood.setPower(power);
      double value =
          minimiser
              .minimise(
                  likelihood,
                  point,
                  MAX_STEPS,
                  TOLERANCE,
                  () -> {
                    progress.report(done);
                    return false;
                  })
              .value();
      if (value < bestValue) {
        bestValue = value;
        bestPower = power;
        best = point.clone();
      }
    }
    likelihood.setPower(bestPower);
    return best;
  }

  private void addSegment(double[] point, int index) {
    MarketSales market = products.get(index);
    Product product = market.products.get(0);
    double[] elasticities =
        IntStream.range(0, demand.horizon.periodCount())
            .mapToDouble(period -> Math.max(0, likelihood.elasticity(point, index, period)))
            .toArray();
    if (Arrays.stream(elasticities).allMatch(elasticity -> elasticity == 0)) {
      demand.gaps.add(Gap.NO_RESPONSE, product.id());
      demand.addAsSeen(market, 0);
      return;
    }
    List<Double> ladder = ladders.get(index);
    List<List<Double>> shares =
        Arrays.stream(elasticities)
            .mapToObj(
                elasticity ->
                    ladder.stream()
                        .map(
                            fare ->
                                FittedDemand.rounded(Math.pow(fare / ladder.get(0), -elasticity)))
                        .toList())
            .toList();
    demand.add(
        product.id(),
        period -> Math.exp(likelihood.logRate(point, index, period)),
        new Demand.Willingness(product.id(), ladder, shares));
    demand.setElasticity(product, elasticities[0], elasticities[elasticities.length - 1]);
    noteGaps(market, ladder, elasticities);
  }

  private void noteGaps(MarketSales market, List<Double> ladder, double[] elasticities) {
    DoubleSummaryStatistics offered = market.pricesOffered(0);
    if (Arrays.stream(elasticities).anyMatch(elasticity -> elasticity == 0)) {
      demand.gaps.add(Gap.SOMETIMES_NO_RESPONSE, market.name);
    }
    if (market.evidence(0) < FittedDemand.GOOD_EVIDENCE) {
      demand.gaps.add(Gap.WEAK_EVIDENCE, market.name);
    }
    if (FittedDemand.rounded(offered.getMin()) > FittedDemand.rounded(ladder.get(0))
        || offered.getMax() < ladder.get(ladder.size() - 1)) {
      demand.gaps.add(Gap.FARES_UNTRIED, market.name);
    }
    if (market.spells().stream().mapToInt(spell -> spell.period).distinct().count()
        < elasticities.length) {
      demand.gaps.add(Gap.PERIOD_EXTRAPOLATED, market.name);
    }
  }
}
