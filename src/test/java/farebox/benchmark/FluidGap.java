package farebox.benchmark;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.policy.Plan;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.engine.solver.fluid.SegmentOptimum;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Measures a plan's gap to the fluid bound with little noise. Most of the spread of profit is luck:
 * how many customers came, and whether each bought. Both are valued at the fluid margins and taken
 * off. Each has a mean of exactly zero, so the estimate keeps its mean (a control variate).
 */
final class FluidGap {

  private final CompiledScenario scenario;
  private final FluidSolution fluid;

  /** By segment. It is for scenarios with one period and no parties. */
  private final double[] margins;

  FluidGap(CompiledScenario scenario) {
    this.scenario = scenario;
    var model = new FluidModel(scenario);
    fluid =
        new FluidSolver(model, new Inventory(scenario), CoachRange.free(scenario.supply()))
            .solve(Accuracy.FINE, Progress.NONE);
    var optimum = new SegmentOptimum(model);
    margins =
        IntStream.range(0, scenario.demand().segmentCount())
            .mapToDouble(segment -> optimum.solve(segment, 0, fluid.costs(), 0, 0))
            .toArray();
  }

  /** The gap in percent of the bound. */
  Estimate of(Plan plan, int replications, long seed, Workers workers) {
    return gap(profit(plan, replications, seed, workers));
  }

  Estimate gap(Estimate profit) {
    double percent = 100 / fluid.bound();
    return new Estimate(100 - percent * profit.mean(), percent * profit.standardError());
  }

  /** The mean profit, with the luck taken off. */
  Estimate profit(Plan plan, int replications, long seed, Workers workers) {
    var simulator = new Simulator(scenario, Conditions.AS_FORECAST, seed);
    double[] profits = new double[replications];
    workers.forEach(
        replications,
        number -> {
          var luck = new Luck();
          double profit = simulator.play(plan, number, luck).profit();
          profits[number] = profit - luck.worth;
        });
    return Estimate.of(Arrays.stream(profits));
  }

  private final class Luck implements Observer {

    private final double[] prices = new double[scenario.supply().productCount()];
    private final double[] chances = new double[scenario.demand().maxOptions()];
    private double worth =
        -IntStream.range(0, margins.length)
            .mapToDouble(at -> margins[at] * scenario.demand().segment(at).arrivals(0))
            .sum();

    @Override
    public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
      int[] products = segment.products();
      for (int product : products) {
        prices[product] = desk.price(product, 1);
      }
      segment.shares(0, prices, chances);
      worth += margins[customer.segment()];
      for (int option = 0; option < products.length; option++) {
        worth -=
            chances[option] > 0
                ? chances[option] * (prices[products[option]] - fluid.costs()[products[option]])
                : 0;
      }
    }

    @Override
    public void sold(int product, int seats, double price, SalesDesk desk) {
      worth += seats * (price - fluid.costs()[product]);
    }
  }
}
