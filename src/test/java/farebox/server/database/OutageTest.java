package farebox.server.database;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class OutageTest {
  @Test
  void explainsAConnectionThatWasRefused() {
    assertThat(Outage.explains(new RuntimeException(new SQLException("refused", "08001"))))
        .isTrue();
  }

  @Test
  void explainsACommitThatAShutdownCutOff() {
    var rollback = new RollbackException();
    rollback.addSuppressed(new Exception(new SQLException("terminating connection", "57P01")));

    assertThat(Outage.explains(new RuntimeException(rollback))).isTrue();
  }

  @Test
  void doesNotExplainAFaultyStatement() {
    assertThat(Outage.explains(new SQLException("duplicate key", "23505"))).isFalse();
    assertThat(Outage.explains(null)).isFalse();
  }
}
