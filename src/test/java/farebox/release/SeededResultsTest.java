package farebox.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every policy and bound gives the figures that it gave in the release, but for rounding. */
class SeededResultsTest {

  /** Times, and sentences for people. */
  private static final Set<String> NOT_FIGURES =
      Set.of("seconds", "solveSeconds", "simulateSeconds", "notes", "warnings");

  /**
   * Patterns of the commands whose figures were corrected on purpose. Give the reason beside each,
   * and test the right figures elsewhere. The fixture itself is never made again.
   */
  private static final List<String> CORRECTED =
      List.of(
          // A review that finds a leg overfull at its highest prices no longer gives seats away
          // elsewhere to relieve it, and earns more. NetworkPricingTest holds that.
          "compare @scenarios/rail-rising.json --policies auto .*");

  /**
   * Each of auto's reviews starts from the curvature that the earlier ones met, and so ends at
   * another point within the solver's tolerance. Its prices move in their fourth digit.
   */
  private static final String SOLVED_BY_ANOTHER_PATH =
      "compare @scenarios/coaches.json --policies auto --replications 8 --seed 7";

  @TestFactory
  Stream<DynamicTest> figuresAreThoseOfTheRelease() {
    return Release.documents("seeded-results.jsonl.gz").stream()
        .filter(recorded -> CORRECTED.stream().noneMatch(commandOf(recorded)::matches))
        .filter(recorded -> !commandOf(recorded).equals(SOLVED_BY_ANOTHER_PATH))
        .map(recorded -> dynamicTest(commandOf(recorded), () -> repeat(recorded)));
  }

  @Test
  void anotherPathThroughTheSolverEarnsTheSame() {
    String profit = "/results/0/profit/mean";
    JsonNode released =
        Release.documents("seeded-results.jsonl.gz").stream()
            .filter(recorded -> commandOf(recorded).equals(SOLVED_BY_ANOTHER_PATH))
            .findFirst()
            .orElseThrow();

    assertThat(Release.answerToday(SOLVED_BY_ANOTHER_PATH).at(profit).asDouble())
        .isCloseTo(released.get("answer").at(profit).asDouble(), withinPercentage(0.001));
  }

  private static void repeat(JsonNode recorded) {
    String command = commandOf(recorded);
    List<String> changes =
        JsonChanges.between(recorded.get("answer"), Release.answerToday(command), NOT_FIGURES);
    assertThat(changes.stream().limit(5)).as("%s: %d changes", command, changes.size()).isEmpty();
  }

  private static String commandOf(JsonNode recorded) {
    return recorded.get("command").asText();
  }
}
