package farebox.engine.policy.auto;

import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.Accuracy;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidModel;
import farebox.engine.solver.fluid.FluidResolver;
import farebox.engine.solver.fluid.FluidSolution;
import farebox.engine.solver.fluid.FluidSolver;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whole coaches for each train, with the fluid optimum for exactly those. A local search improves
 * them: the bid prices say which changes could gain at all, and a solve says which do.
 */
record WholeCoaches(List<Formation> formations, FluidSolution solution) {

  /** The changes to one train's reserved and unreserved coaches that are tried. */
  private static final List<Formation> STEPS =
      List.of(
          new Formation(1, 0),
          new Formation(-1, 0),
          new Formation(0, 1),
          new Formation(0, -1),
          new Formation(1, -1),
          new Formation(-1, 1));

  /** A change must gain this share of a typical price, or it is solver noise. */
  private static final double WORTHWHILE = 0.01;

  /** A train's new formation, and the most that it can gain, since profit is concave in coaches. */
  private record Change(int train, Formation to, double promise) {}

  /** Starts from the optimum with fractions of coaches, rounded to the nearest. */
  static WholeCoaches rounded(FluidModel model, SalesState sales, Progress progress) {
    Supply supply = model.scenario().supply();
    FluidSolution relaxed =
        new FluidSolver(model, sales, CoachRange.free(supply)).solve(Accuracy.COARSE, progress);
    List<Formation> formations = new ArrayList<>();
    for (CoachRange.Split split : relaxed.coaches()) {
      Train train = supply.trains().get(formations.size());
      int reserved = Math.max(needed(train, sales), (int) Math.round(split.reserved()));
      formations.add(
          new Formation(
              reserved,
              Math.min(train.coaches().max() - reserved, (int) Math.round(split.unreserved()))));
    }
    return new WholeCoaches(formations, relaxed).solvedAt(model, sales);
  }

  private static int needed(Train train, SalesState sales) {
    return CoachSettlement.coachesFor(
        Arrays.stream(train.resources()).map(sales::seatsSold).max().orElse(0), train);
  }

  /** The same with more reserved coaches where the tickets already sold need them. */
  WholeCoaches seating(Supply supply, SalesState sales) {
    List<Formation> enough = new ArrayList<>();
    for (Formation formation : formations) {
      Train train = supply.trains().get(enough.size());
      int reserved = Math.max(formation.reserved(), needed(train, sales));
      enough.add(
          new Formation(
              reserved, Math.min(formation.unreserved(), train.coaches().max() - reserved)));
    }
    return new WholeCoaches(enough, solution);
  }

  /** The same coaches, solved at the next review. */
  WholeCoaches reviewed(FluidResolver resolver, SalesState sales) {
    return new WholeCoaches(formations, resolver.solve(sales, ranges(), solution));
  }

  private WholeCoaches solvedAt(FluidModel model, SalesState sales) {
    return new WholeCoaches(
        formations,
        new FluidSolver(model, sales, ranges())
            .startingAt(solution)
            .solve(Accuracy.COARSE, Progress.NONE));
  }

  private List<CoachRange> ranges() {
    return formations.stream().map(CoachRange::exactly).toList();
  }

  /**
   * Makes the best change while one gains.
   *
   * @param trials the most solves to spend
   * @param swaps whether to try changing two trains at once where changing one gains nothing
   */
  WholeCoaches improved(FluidModel model, SalesState sales, int trials, boolean swaps) {
    WholeCoaches best = this;
    int left = trials;
    boolean inPairs = false;
    while (left > 0) {
      WholeCoaches from = best;
      for (List<Change> move : from.moves(model, sales, inPairs)) {
        double toBeat = best.solution.bound() + WORTHWHILE * model.priceScale();
        if (left == 0 || from.solution.bound() + promise(move) <= toBeat) {
          break;
        }
        left--;
        WholeCoaches tried = from.after(move).solvedAt(model, sales);
        best = tried.solution.bound() > toBeat ? tried : best;
      }
      boolean stuck = best.formations.equals(from.formations);
      if (stuck && (inPairs || !swaps)) {
        break;
      }
      inPairs = stuck;
    }
    return best;
  }

  private static double promise(List<Change> move) {
    return move.stream().mapToDouble(Change::promise).sum();
  }

  private WholeCoaches after(List<Change> move) {
    List<Formation> changed = new ArrayList<>(formations);
    move.forEach(change -> changed.set(change.train(), change.to()));
    return new WholeCoaches(changed, solution);
  }

  /** The changes to one train, or to two, the most promising first. */
  private List<List<Change>> moves(FluidModel model, SalesState sales, boolean inPairs) {
    List<Change> changes = changes(model, sales);
    Stream<List<Change>> moves =
        inPairs
            ? changes.stream()
                .flatMap(
                    one ->
                        changes.stream()
                            .filter(other -> one.train() < other.train())
                            .map(other -> List.of(one, other)))
            : changes.stream().map(List::of);
    return moves
        .filter(move -> promise(move) > 0)
        .sorted(Comparator.comparingDouble(move -> -promise(move)))
        .toList();
  }

  private List<Change> changes(FluidModel model, SalesState sales) {
    Supply supply = model.scenario().supply();
    List<CoachRange> allowed = CoachRange.free(supply);
    List<Change> changes = new ArrayList<>();
    for (int index = 0; index < formations.size(); index++) {
      Train train = supply.trains().get(index);
      Formation now = formations.get(index);
      // A full leg's products are left out of the solve, so its bid price understates a new coach.
      boolean full =
          Arrays.stream(train.resources())
              .anyMatch(leg -> sales.seatsSold(leg) >= now.reserved() * train.coaches().seats());
      for (Formation step : STEPS) {
        var to =
            new Formation(now.reserved() + step.reserved(), now.unreserved() + step.unreserved());
        if (allowed.get(index).allows(to) && to.reserved() >= needed(train, sales)) {
          double promise =
              step.reserved() * model.reservedCoachGain(train, solution.bidPrices())
                  + step.unreserved() * model.unreservedCoachGain(train, solution.bidPrices());
          changes.add(
              new Change(
                  index, to, full && step.reserved() > 0 ? Double.POSITIVE_INFINITY : promise));
        }
      }
    }
    return changes;
  }
}
