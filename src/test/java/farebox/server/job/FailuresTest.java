package farebox.server.job;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.InvalidInputException;
import org.junit.jupiter.api.Test;

class FailuresTest {

  @Test
  void givesAReasonThatCanBeStored() {
    var invalid = new InvalidInputException("stops.txt", "a\0b is no stop.", "Name one.");

    assertThat(Failures.reasonFor("Job 1", invalid)).contains("a?b is no stop.");
  }
}
