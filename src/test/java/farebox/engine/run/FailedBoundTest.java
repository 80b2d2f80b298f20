package farebox.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.Fixtures;
import farebox.engine.bound.Bound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.numeric.SolveFailedException;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailedBoundTest {
  private static final CompiledScenario LINE = Fixtures.indexed("markups");
  private static final RunRequest REQUEST = RunRequest.of(List.of("fixed-price"), 3, 1);

  static Stream<DoubleSupplier> failures() {
    return Stream.of(
        () -> {
          throw new SolveFailedException("The duality gap is too wide.");
        },
        () -> {
          throw new ArrayIndexOutOfBoundsException();
        },
        () -> {
          throw new UnsatisfiedLinkError();
        },
        () -> {
          throw new OutOfMemoryError();
        },
        () -> Double.NaN);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void theRunKeepsItsResultsAndTheOtherBounds(DoubleSupplier failure) {
    RunResult result =
        run(bound("broken", failure), bound("loose", () -> 9e4), bound("tight", () -> 5e4));

    assertThat(result.results().get(0).profit()).isEqualTo(run().results().get(0).profit());
    assertThat(result.bound()).isEqualTo(new RunResult.UpperBound("tight", 5e4));
    assertThat(Verdict.context(result)).last().asString().startsWith("The bound broken failed");
  }

  @Test
  void aRunWhoseOnlyBoundFailsHasNoGap() {
    RunResult result = run(bound("broken", () -> Double.NaN));

    assertThat(result.bound()).isNull();
    assertThat(result.results().get(0).gapPercent()).isNull();
    assertThat(result.warnings()).hasSize(1);
  }

  @Test
  void aCancellationStillStopsTheRun() {
    assertThatThrownBy(
            () ->
                run(
                    bound(
                        "stopped",
                        () -> {
                          throw new CancellationException();
                        })))
        .isInstanceOf(CancellationException.class);
  }

  private static RunResult run(Bound... bounds) {
    return new Runner(LINE, REQUEST, List.of(bounds)).run(Workers.SERIAL, Progress.NONE);
  }

  private static Bound bound(String id, DoubleSupplier value) {
    return new Bound(new Description(id, id, Family.values()[0], "")) {
      @Override
      protected Bound.Value solve(Problem problem) {
        return new Bound.Value(value.getAsDouble(), true);
      }

      @Override
      public boolean suitsComparison(CompiledScenario scenario) {
        return true;
      }
    };
  }
}
