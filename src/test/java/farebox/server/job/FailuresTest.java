package farebox.server.job;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.InvalidInputException;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.transaction.RollbackException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void blamesTheDatabaseForACommitThatFailed() {
    var wrapped = new QuarkusTransactionException(new RollbackException());

    assertThat(Failures.comesFromTheDatabase(wrapped)).isTrue();
    assertThat(Failures.comesFromTheDatabase(new IllegalStateException())).isFalse();
  }

  @Test
  void givesAReasonThatCanBeStored() {
    var invalid = new InvalidInputException("stops.txt", "a\0b is no stop.", "Name one.");

    assertThat(Failures.reasonFor("Job 1", invalid)).contains("a?b is no stop.");
  }
}
