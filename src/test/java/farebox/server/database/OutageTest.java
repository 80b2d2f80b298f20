package farebox.server.database;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.NoResultException;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "08006, true",
    "57P01, true",
    "40P01, true",
    "55P03, true",
    "53300, true",
    "23505, false",
    "22021, false",
    "42703, false",
    "54000, false"
  })
  void triesAgainOnlyIfTheDatabaseWasAwayOrBusy(String code, boolean again) {
    var refusal = new SQLException("refused", code);
    var rollback = new RollbackException();
    rollback.initCause(refusal);

    assertThat(Outage.isTransient(new PersistenceException(refusal))).isEqualTo(again);
    assertThat(Outage.isTransient(new RuntimeException(rollback))).isEqualTo(again);
  }

  @Test
  void triesAgainAfterATimeoutOfThePoolOrTheTransaction() {
    assertThat(Outage.isTransient(new SQLException("Sorry, acquisition timeout!"))).isTrue();
    assertThat(Outage.isTransient(new RuntimeException(new RollbackException()))).isTrue();
    assertThat(Outage.isTransient(new NoResultException())).isFalse();
  }

  @Test
  void doesNotExplainAFaultyStatement() {
    assertThat(Outage.explains(new SQLException("duplicate key", "23505"))).isFalse();
    assertThat(Outage.explains(null)).isFalse();
  }
}
