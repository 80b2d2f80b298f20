package farebox.server.run;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

/** A finished run's comparison as JSON. It is kept apart from the run, since it may be large. */
@Entity
@Immutable
public class RunResult extends PanacheEntityBase {
  @Id private long runId;
  private byte[] document;

  protected RunResult() {}

  RunResult(long runId, byte[] document) {
    this.runId = runId;
    this.document = document;
  }

  byte[] document() {
    return document;
  }
}
