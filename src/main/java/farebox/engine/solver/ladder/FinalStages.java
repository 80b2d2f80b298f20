package farebox.engine.solver.ladder;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.Frontier;
import farebox.engine.method.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The end of the horizon, cut into short stages.
 *
 * @param sharesBefore by period: the share of its demand that is still to come before the stages
 * @param stages earliest first
 * @param canGrow whether there is demand before them, and room for more
 */
public record FinalStages(double[] sharesBefore, List<Stage> stages, boolean canGrow) {

  /** A share of one period's demand; whole slots, where the period has them. */
  record Stage(int period, double share) {}

  /**
   * Cuts off the end of the horizon.
   *
   * @param stretch its length, in customers of the busiest leg
   * @param stage the length to aim for in one stage, likewise
   */
  public static FinalStages of(
      Ladders ladders, Problem problem, double stretch, double stage, long mostStages) {
    int periods = ladders.scenario().horizon().periodCount();
    double[] before = IntStream.range(0, periods).mapToDouble(problem::shareLeft).toArray();
    List<Stage> stages = new ArrayList<>();
    double wanted = stretch;
    for (int period = periods - 1;
        period >= 0 && wanted > 0 && stages.size() < mostStages;
        period--) {
      double customers = busiestLeg(ladders, period);
      if (customers > 0 && before[period] > 0) {
        double share = Math.min(before[period], wanted / customers);
        int count = (int) Math.ceil(share * customers / stage);
        int slots = ladders.scenario().horizon().slots(period);
        List<Stage> own =
            slots == 0 ? evenly(period, share, count) : bySlots(period, share, count, slots);
        stages.addAll(own);
        double taken = slots == 0 ? share : wholeSlots(share, slots) / (double) slots;
        wanted = share < before[period] ? 0 : wanted - share * customers;
        before[period] = Math.max(0, before[period] - taken);
      }
    }
    Collections.reverse(stages);
    return new FinalStages(before, stages, wanted <= 0 && stages.size() < mostStages);
  }

  private static List<Stage> evenly(int period, double share, int count) {
    return Collections.nCopies(count, new Stage(period, share / count));
  }

  private static List<Stage> bySlots(int period, double share, int count, int slots) {
    long taken = wholeSlots(share, slots);
    long stages = Math.min(count, taken);
    return IntStream.range(0, (int) stages)
        .mapToLong(at -> taken * (at + 1) / stages - taken * at / stages)
        .mapToObj(own -> new Stage(period, own / (double) slots))
        .toList();
  }

  private static long wholeSlots(double share, int slots) {
    return Math.max(1, Math.round(share * slots));
  }

  /** The most customers of any leg in a period, at the cheapest efficient fares. */
  private static double busiestLeg(Ladders ladders, int period) {
    Supply supply = ladders.scenario().supply();
    return IntStream.range(0, supply.resourceCount())
        .mapToDouble(
            resource ->
                Arrays.stream(supply.productsOn(resource))
                    .mapToObj(product -> ladders.of(product).frontiers().get(period))
                    .flatMap(frontier -> frontier.steps().stream())
                    .mapToDouble(Frontier.Step::extraDemand)
                    .sum())
        .max()
        .orElse(0);
  }
}
