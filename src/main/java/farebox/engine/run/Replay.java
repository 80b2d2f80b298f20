package farebox.engine.run;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One replication of a run, played again under two policies to show how they differ. Its field
 * names are a JSON contract.
 *
 * @param replication counts from 0
 * @param daysBefore the times at which each side's curves are sampled
 * @param product the one whose takings differ most
 */
public record Replay(int replication, List<Double> daysBefore, String product, List<Side> sides) {

  /**
   * How the replication went under one policy.
   *
   * @param tickets those held at each time
   * @param takings what was paid for them
   * @param prices of the product that differs most; null where it is closed
   * @param products each that either side sold, the one whose takings differ most first
   */
  public record Side(
      String label,
      double profit,
      Outcome outcome,
      List<Long> tickets,
      List<Double> takings,
      List<@Nullable Double> prices,
      List<Sales> products) {}

  /** The tickets for one product that were held at departure, and what was paid for them. */
  public record Sales(String product, long tickets, double takings) {}

  public static Replay of(
      CompiledScenario scenario,
      RunRequest request,
      int replication,
      SolvedPolicy one,
      SolvedPolicy other) {
    Simulator simulator = new Simulator(scenario, request.conditions(), request.seed());
    var sampling = new Sampling(scenario);
    var first = new ReplayRecorder(sampling, 0);
    var second = new ReplayRecorder(sampling, 0);
    simulator.play(one.plan(), replication, first);
    simulator.play(other.plan(), replication, second);
    List<Integer> products = first.productsByDifferenceFrom(second);
    int widest = products.isEmpty() ? 0 : products.get(0);
    // The product whose price to record is known only now, so both are simulated again.
    List<Side> sides = new ArrayList<>();
    for (SolvedPolicy solved : List.of(one, other)) {
      var recorder = new ReplayRecorder(sampling, widest);
      Outcome outcome = simulator.play(solved.plan(), replication, recorder);
      sides.add(recorder.side(solved.choice().label(), outcome, products));
    }
    return new Replay(
        replication,
        Arrays.stream(sampling.times()).boxed().toList(),
        scenario.supply().product(widest).id(),
        sides);
  }
}
