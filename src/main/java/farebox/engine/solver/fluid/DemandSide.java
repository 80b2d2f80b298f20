package farebox.engine.solver.fluid;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.SalesState;
import java.util.Arrays;

/** What the customers still to come would earn and buy at given bid prices. */
final class DemandSide {

  private final FluidModel model;
  private final CompiledDemand demand;
  private final int firstPeriod;
  private final double firstShare;
  private final double level;
  private final int periods;
  private final boolean[] soldOut;
  private final double[] costs;
  private final double[] tickets;
  private final double[] toCome;

  /** By period and segment. Each evaluation starts from the last one's. */
  private final double[][] margins;

  /** By segment, period and option: the last evaluation's chances of a sale. */
  private final double[] chances;

  /** By product: how far its cost is above that of the evaluation before. */
  private final double[] costRises;

  private final SegmentOptimum optimum;

  DemandSide(FluidModel model, SalesState sales, SeatSide seats) {
    CompiledScenario scenario = model.scenario();
    this.model = model;
    this.demand = scenario.demand();
    this.optimum = new SegmentOptimum(model);
    this.firstPeriod = sales.period();
    this.firstShare = scenario.horizon().shareLeft(firstPeriod, sales.daysLeft());
    this.level = sales.level().mean();
    this.periods = scenario.horizon().periodCount();
    int products = scenario.supply().productCount();
    soldOut = new boolean[products];
    for (int product = 0; product < products; product++) {
      for (int resource : scenario.supply().resourcesOf(product)) {
        soldOut[product] |= seats.isFull(resource);
      }
    }
    costs = new double[products];
    tickets = new double[products];
    costRises = new double[products];
    margins = new double[periods][demand.segmentCount()];
    chances = new double[(int) scenario.optionCount()];
    toCome = new double[demand.segmentCount()];
    for (int segment = 0; segment < toCome.length; segment++) {
      for (int period = firstPeriod; period < periods; period++) {
        toCome[segment] += customers(demand.segment(segment), period);
      }
    }
  }

  private double customers(SegmentDemand segment, int period) {
    return level * segment.arrivals(period) * (period == firstPeriod ? firstShare : 1);
  }

  /** Starts each segment's search from a solution of the same model. */
  void startAt(FluidSolution nearby) {
    Arrays.setAll(margins, period -> nearby.margins()[period].clone());
  }

  void setAccuracy(Accuracy accuracy) {
    optimum.setAccuracy(accuracy);
  }

  double customersToCome() {
    return Arrays.stream(toCome).sum();
  }

  /** The passengers of each pool if every customer to come took one of their options at random. */
  double[] potentialLoads() {
    double[] loads = new double[model.poolCount()];
    for (int index = 0; index < demand.segmentCount(); index++) {
      int[] products = demand.segment(index).products();
      for (int product : products) {
        model.board(product, toCome[index] / products.length, loads);
      }
    }
    return loads;
  }

  /**
   * Returns the best margin over the bid prices.
   *
   * @param loads filled with the passengers that it brings to each pool
   */
  double evaluate(double[] bidPrices, double smoothing, double[] loads) {
    for (int product = 0; product < costs.length; product++) {
      double cost = soldOut[product] ? Double.POSITIVE_INFINITY : model.cost(product, bidPrices);
      costRises[product] = soldOut[product] ? 0 : cost - costs[product];
      costs[product] = cost;
    }
    Arrays.fill(tickets, 0);
    double margin = 0;
    int firstOption = 0;
    for (int segment = 0; segment < demand.segmentCount(); segment++) {
      for (int period = firstPeriod; period < periods; period++) {
        margin += sell(segment, period, smoothing, firstOption);
        firstOption += demand.segment(segment).products().length;
      }
    }
    Arrays.fill(loads, 0);
    for (int product = 0; product < tickets.length; product++) {
      model.board(product, tickets[product], loads);
    }
    return margin;
  }

  private double sell(int index, int period, double smoothing, int firstOption) {
    SegmentDemand segment = demand.segment(index);
    double customers = customers(segment, period);
    if (customers == 0) {
      return 0;
    }
    int[] products = segment.products();
    // A rise in a cost lowers the margin by about that rise times the chance of the sale.
    double guess = margins[period][index];
    for (int option = 0; option < products.length; option++) {
      guess -= chances[firstOption + option] * costRises[products[option]];
    }
    double margin = optimum.solve(index, period, costs, smoothing, guess > 0 ? guess : 0);
    margins[period][index] = margin;
    for (int option = 0; option < products.length; option++) {
      double chance = optimum.chance(option);
      chances[firstOption + option] = chance;
      tickets[products[option]] += customers * chance;
    }
    return customers * margin;
  }

  /** By period and segment, as of the last evaluation. */
  double[][] margins() {
    return margins;
  }

  /** By product, as of the last evaluation; infinite where no seat is left. */
  double[] costs() {
    return costs;
  }
}
