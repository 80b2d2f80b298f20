package farebox.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StoppingPatternTest {
  @Test
  void isNamedAfterItsEnds() {
    assertThat(new StoppingPattern(List.of("Ash", "Birch", "Cedar"), List.of()).title())
        .isEqualTo("Ash – Cedar");
  }

  @Test
  void aLoopIsNamedAfterTheStopHalfwayRound() {
    assertThat(
            new StoppingPattern(List.of("Ash", "Birch", "Cedar", "Elm", "Ash"), List.of()).title())
        .isEqualTo("Ash – Cedar loop");
  }
}
