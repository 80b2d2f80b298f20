package farebox.engine.solver.network;

import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.OfferCurve;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.method.Problem;
import farebox.engine.sales.Inventory;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.engine.solver.fluid.SegmentOptimum;
import farebox.engine.solver.network.sales.RemainingHorizon;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Prices from the convex relaxation in which each segment has its own (Hohberger's RAIL_INV). A
 * product takes the mean of its segments' prices, weighted by their sales (section 3.3.2, step 1d).
 * The result need not fit the seats.
 */
public record RelaxedPrices(PricingNetwork network, FluidModel model) implements Pricer {

  /** Gives a product a price in a period in which no one comes. */
  private static final double FEW_CUSTOMERS = 1e-9;

  private static final Accuracy ROUGH = new Accuracy(0.02, 1e-5, 0.5, 1e-11);

  public RelaxedPrices(PricingNetwork network) {
    this(network, new FluidModel(network.scenario()));
  }

  @Override
  public NetworkSolution solve(Problem problem, PriceBounds range, BooleanSupplier outOfTime) {
    return pricesFrom(solver(problem, range.remaining()), problem, range);
  }

  @Override
  public NetworkSolution review(
      Problem problem, PriceBounds range, BooleanSupplier outOfTime, NetworkSolution earlier) {
    FluidSolver solver = solver(problem, range.remaining()).startingAt(earlier.bidPrices());
    return pricesFrom(solver, problem, range);
  }

  private FluidSolver solver(Problem problem, RemainingHorizon remaining) {
    Inventory seats = Inventory.snapshot(problem.scenario(), problem.sales());
    for (int resource = 0; resource < network.supply().resourceCount(); resource++) {
      seats.limit(resource, seats.seatsSold(resource) + remaining.seatsLeft(resource));
    }
    return new FluidSolver(model, seats, List.of());
  }

  private NetworkSolution pricesFrom(FluidSolver solver, Problem problem, PriceBounds range) {
    FluidSolution relaxed = solver.estimate(ROUGH, problem.progress());
    RemainingHorizon remaining = range.remaining();
    double[] prices = new double[remaining.priceCount()];
    for (int period = remaining.firstPeriod(); period < remaining.periodCount(); period++) {
      double[] means = meanPrices(period, relaxed);
      System.arraycopy(means, 0, prices, remaining.offset(period), means.length);
    }
    return new NetworkSolution(range.mended(prices), relaxed.bidPrices(), new double[0], true);
  }

  /** A product that no segment wants on sale gets its highest price. */
  private double[] meanPrices(int period, FluidSolution relaxed) {
    CompiledDemand demand = network.scenario().demand();
    double[] revenue = new double[network.supply().productCount()];
    double[] tickets = new double[revenue.length];
    var optimum = new SegmentOptimum(model);
    for (int index = 0; index < demand.segmentCount(); index++) {
      SegmentDemand segment = demand.segment(index);
      OfferCurve[] curves = model.curves(index, period);
      optimum.solve(index, period, relaxed.costs(), relaxed.smoothing(), 0);
      for (int option = 0; option < curves.length; option++) {
        double sold = (segment.arrivals(period) + FEW_CUSTOMERS) * optimum.chance(option);
        if (sold > 0) {
          int product = segment.products()[option];
          tickets[product] += sold;
          revenue[product] += sold * curves[option].mixFor(optimum.weight(option)).cheapPrice();
        }
      }
    }
    Arrays.setAll(
        revenue,
        product -> tickets[product] > 0 ? revenue[product] / tickets[product] : top(product));
    return revenue;
  }

  private double top(int product) {
    double ceiling = network.limits().ceiling(product);
    boolean wanted = network.scenario().demand().segmentsOf(product).length > 0;
    return wanted && Double.isFinite(ceiling) ? ceiling : 0;
  }
}
