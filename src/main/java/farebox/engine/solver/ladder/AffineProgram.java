package farebox.engine.solver.ladder;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.Frontier;
import farebox.engine.solver.lp.LinearProgram;
import farebox.engine.solver.lp.LinearSolution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reduced affine program (Vossen and Zhang 2015) on the {@link FinalStages}, solved. Before the
 * final stages it is the dynamic linear program. In each stage, it chooses the chance that each
 * fare is on offer, and carries the seats expected on each leg over to the next.
 */
public final class AffineProgram {

  private static final double ONE_SEAT = 1 - 1e-6;

  private final Ladders ladders;
  private final Supply supply;
  private final int[] seats;
  private final LinearProgram program = new LinearProgram();
  private final double objective;

  /** By resource: the seats expected when the final stages start. */
  private final double[] seatsAtFinalStages;

  public AffineProgram(Ladders ladders, int[] seats, FinalStages finalStages) {
    this.ladders = ladders;
    this.supply = ladders.scenario().supply();
    this.seats = seats;
    int[] balances = Arrays.stream(seats).map(program::addRow).toArray();
    int[] products = IntStream.range(0, supply.productCount()).filter(this::fits).toArray();
    int[][] opening =
        Arrays.stream(products)
            .mapToObj(product -> addOpening(product, finalStages.sharesBefore()))
            .toArray(int[][]::new);
    for (FinalStages.Stage stage : finalStages.stages()) {
      balances = addStage(stage, products, balances);
    }
    LinearSolution solution = program.solve();
    objective = solution.objective();
    seatsAtFinalStages = Arrays.stream(seats).asDoubleStream().toArray();
    for (int at = 0; at < products.length; at++) {
      double sold =
          Arrays.stream(opening[at]).mapToDouble(column -> solution.amounts()[column]).sum();
      for (int resource : supply.resourcesOf(products[at])) {
        seatsAtFinalStages[resource] -= sold;
      }
    }
  }

  public double objective() {
    return objective;
  }

  public boolean sparesASeatOnEveryLeg() {
    return IntStream.range(0, seats.length)
        .allMatch(resource -> seats[resource] == 0 || seatsAtFinalStages[resource] >= ONE_SEAT);
  }

  private boolean fits(int product) {
    return Arrays.stream(supply.resourcesOf(product)).allMatch(resource -> seats[resource] > 0);
  }

  /** Adds a product's sales before the final stages, and returns their columns. */
  private int[] addOpening(int product, double[] shares) {
    MergedSteps steps = ladders.stepsByPeriod(product);
    double[] demand = steps.demand(shares);
    return IntStream.range(0, demand.length)
        .filter(at -> demand[at] > 0)
        .map(
            at ->
                program.addColumn(
                    steps.marginalFares()[at], demand[at], supply.resourcesOf(product)))
        .toArray();
  }

  /**
   * Adds a stage. Each leg has a balance row, in which what the stage sells and hands on is at most
   * what it was handed.
   *
   * @return the stage's balance rows
   */
  private int[] addStage(FinalStages.Stage stage, int[] products, int[] earlier) {
    int[] balances = IntStream.range(0, seats.length).map(resource -> program.addRow(0)).toArray();
    IntStream.Builder[] covered = new IntStream.Builder[seats.length];
    Arrays.setAll(
        covered, resource -> IntStream.builder().add(earlier[resource]).add(balances[resource]));
    for (int product : products) {
      addOffers(stage, product, balances, covered);
    }
    for (IntStream.Builder ofResource : covered) {
      int[] rows = ofResource.build().toArray();
      double[] uses = new double[rows.length];
      Arrays.setAll(uses, at -> at == 0 ? 1 : -1);
      program.addColumn(0, LinearProgram.UNLIMITED, rows, uses);
    }
    return balances;
  }

  /** A product's chances add up to at most 1, and to at most the seats expected on each leg. */
  private void addOffers(
      FinalStages.Stage stage, int product, int[] balances, IntStream.Builder[] covered) {
    List<Frontier.Step> steps = ladders.of(product).frontiers().get(stage.period()).steps();
    if (steps.isEmpty()) {
      return;
    }
    int[] resources = supply.resourcesOf(product);
    int legs = resources.length;
    int[] rows = new int[2 * legs + 1];
    for (int leg = 0; leg < legs; leg++) {
      rows[leg] = balances[resources[leg]];
      rows[legs + leg] = program.addRow(0);
      covered[resources[leg]].add(rows[legs + leg]);
    }
    rows[2 * legs] = program.addRow(1);
    for (Frontier.Step step : steps) {
      double sold = stage.share() * step.demand();
      double[] uses = new double[rows.length];
      Arrays.setAll(uses, at -> at < legs ? sold : 1);
      program.addColumn(sold * step.margin(), 1, rows, uses);
    }
  }
}
