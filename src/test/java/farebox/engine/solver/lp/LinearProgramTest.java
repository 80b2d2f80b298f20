package farebox.engine.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.numeric.SolveFailedException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinearProgramTest {

  /**
   * Three seats for two customers at 10 and five at 4: the optimum is 24, and a seat is worth 4.
   */
  private static LinearProgram threeSeats() {
    var program = new LinearProgram();
    int[] seats = {program.addRow(3)};
    program.addColumn(10, 2, seats);
    program.addColumn(4, 5, seats);
    return program;
  }

  private record Claiming(double[] amounts, double... duals) implements Simplex {
    @Override
    public String title() {
      return "A faulty solver";
    }

    @Override
    public Answer solve(ScaledProgram program) {
      return new Answer(amounts, duals);
    }
  }

  static Stream<Simplex> solvers() {
    return Stream.of(new OjAlgoSimplex(), Glop.DUAL, Glop.PRIMAL);
  }

  static Stream<Simplex> faultySolvers() {
    return Stream.of(
        new Claiming(new double[] {2, 2}, 0.4),
        new Claiming(new double[] {3, 0}, 1),
        new Claiming(new double[] {1, 2}, 0.4),
        new Claiming(new double[] {2, 1}, 0),
        new Claiming(new double[] {2, 1}, -0.4),
        new Claiming(new double[] {2, 1}, Double.NaN),
        new Claiming(new double[] {2, 1}));
  }

  @ParameterizedTest
  @MethodSource("faultySolvers")
  void aWrongAnswerIsNeverUsed(Simplex faulty) {
    assertThatThrownBy(() -> threeSeats().solveWith(List.of(faulty)))
        .isInstanceOf(SolveFailedException.class);

    LinearSolution second = threeSeats().solveWith(List.of(faulty, new OjAlgoSimplex()));
    assertThat(second.objective()).isCloseTo(24, within(1e-9));
    assertThat(second.duals()[0]).isCloseTo(4, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void rowsThatPresolveWouldDropKeepTheirDuals(Simplex solver) {
    var program = new LinearProgram();
    program.addColumn(7, LinearProgram.UNLIMITED, new int[] {program.addRow(2)});
    program.addColumn(5, 3, new int[] {program.addRow(0)});
    program.addRow(1);

    LinearSolution solution = program.solveWith(List.of(solver));

    assertThat(solution.objective()).isCloseTo(14, within(1e-9));
    assertThat(solution.duals()[0]).isCloseTo(7, within(1e-9));
    assertThat(solution.duals()[1]).isGreaterThan(5 - 1e-9);
    assertThat(solution.duals()[2]).isZero();
  }

  @Test
  void aProgramThatCanEarnNothingDoesNothing() {
    var program = new LinearProgram();
    program.addColumn(0, 4, new int[] {program.addRow(2)});

    assertThat(program.solve().objective()).isZero();
    assertThat(program.solve().duals()).containsExactly(0);
  }

  @Test
  void anUnboundedProgramIsAnError() {
    var program = new LinearProgram();
    program.addColumn(1, LinearProgram.UNLIMITED, new int[] {program.addRow(1)}, new double[] {-1});

    assertThatThrownBy(program::solve).isInstanceOf(SolveFailedException.class);
  }

  @Property(tries = 100, seed = "1")
  void theSolversAgree(@ForAll long seed) {
    double[] optima =
        solvers()
            .mapToDouble(solver -> random(seed, 1).solveWith(List.of(solver)).objective())
            .toArray();

    assertThat(optima).containsOnly(new double[] {optima[0]}, within(1e-6));
  }

  @Property(tries = 200, seed = "3")
  void theDualSimplexFindsTheOnlyOptimum(@ForAll long seed) {
    var random = new Random(seed);
    var program = new LinearProgram();
    int rows = 1 + random.nextInt(8);
    random.doubles(rows, 1, 30).forEach(program::addRow);
    for (int column = 0; column < 60; column++) {
      int[] used = random.ints(3, 0, rows).distinct().toArray();
      double[] uses = random.doubles(used.length, -0.5, 2).toArray();
      program.addColumn(random.nextDouble(-1, 9), random.nextDouble(0.1, 4), used, uses);
    }

    LinearSolution found = program.solveWith(List.of(new DualSimplex()));

    LinearSolution expected = program.solveWith(List.of(new OjAlgoSimplex()));
    assertThat(found.amounts()).containsExactly(expected.amounts(), within(1e-6));
    assertThat(found.duals()).containsExactly(expected.duals(), within(1e-6));
  }

  @Test
  void theDualSimplexLeavesTiesToOthers() {
    LinearProgram program = threeSeats();
    program.addColumn(4, 5, new int[] {0});

    assertThatThrownBy(() -> program.solveWith(List.of(new DualSimplex())))
        .hasMessageContaining("several optima");
    assertThat(program.solve().objective()).isCloseTo(24, within(1e-9));
  }

  @Property(tries = 100, seed = "2")
  void tiesFallTheSameWayInAnyCurrency(@ForAll long seed) {
    assertThat(random(seed, 1e7 / 3).solve().amounts())
        .containsExactly(random(seed, 1).solve().amounts());
  }

  /** Small whole numbers, so that most of these have several optima. */
  private static LinearProgram random(long seed, double currency) {
    var random = new Random(seed);
    var program = new LinearProgram();
    int rows = 1 + random.nextInt(6);
    random.ints(rows, 0, 8).forEach(program::addRow);
    for (int column = 0; column < 20; column++) {
      int first = random.nextInt(rows);
      int[] used = IntStream.rangeClosed(first, first + random.nextInt(rows - first)).toArray();
      double most = random.nextInt(5) == 0 ? LinearProgram.UNLIMITED : random.nextInt(4);
      program.addColumn(random.nextInt(6) * currency, most, used);
    }
    return program;
  }
}
