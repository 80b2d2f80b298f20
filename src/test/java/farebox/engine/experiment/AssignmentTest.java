package farebox.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  private static final LocalDate START = LocalDate.of(2026, 3, 2);

  private final Assignment assignment = new Assignment(7);

  @Test
  void everyServiceHasEachArmOnceOnEachWeekdayOfAFortnight() {
    for (int day = 0; day < 400; day++) {
      LocalDate date = START.plusDays(day);
      LocalDate partner = Assignment.partner(date);

      assertThat(partner).isIn(date.minusWeeks(1), date.plusWeeks(1));
      assertThat(Assignment.partner(partner)).isEqualTo(date);
      assertThat(assignment.arm("S" + day % 5, partner))
          .isNotEqualTo(assignment.arm("S" + day % 5, date));
    }
  }

  @Test
  void theCoinsOfServicesDatesAndSeedsAreUnrelated() {
    assertHalf(at -> arm(at, "IC 1", 0) == Arm.FAREBOX);
    assertHalf(at -> arm(at, "IC 1", 0) == arm(at + 1, "IC 1", 0));
    assertHalf(at -> arm(at, "IC 1", 0) == arm(at, "IC 1", 1));
    assertHalf(at -> arm(7, "IC 1", 14 * at) == arm(7, "IC 1", 14 * at + 14));
    assertHalf(at -> arm(7, "IC " + at, 0) == arm(7, "IC " + (at + 1), 0));
    // These two have the same String.hashCode.
    assertHalf(at -> arm(7, "Aa", 14 * at) == arm(7, "BB", 14 * at));
  }

  /** A change here would swap the arms of every test that is under way. */
  @Test
  void aSeedKeepsItsArms() {
    assertThat(
            IntStream.range(0, 28)
                .mapToObj(day -> arm(7, "IC 1", day).name().substring(0, 1))
                .collect(Collectors.joining()))
        .isEqualTo("BFBFBFFFBFBFBBBFFBFFBFBBFBBF");
  }

  private static Arm arm(long seed, String service, int day) {
    return new Assignment(seed).arm(service, START.plusDays(day));
  }

  private static void assertHalf(IntPredicate holds) {
    assertThat(IntStream.range(0, 10_000).filter(holds).count()).isBetween(4_850L, 5_150L);
  }
}
