package farebox.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineTest {
  @Test
  void isNamedAfterItsEnds() {
    assertThat(new Line(List.of("Ash", "Birch", "Cedar"), List.of()).title())
        .isEqualTo("Ash – Cedar");
  }

  @Test
  void aLoopIsNamedAfterTheStopHalfwayRound() {
    assertThat(new Line(List.of("Ash", "Birch", "Cedar", "Elm", "Ash"), List.of()).title())
        .isEqualTo("Ash – Cedar loop");
  }
}
