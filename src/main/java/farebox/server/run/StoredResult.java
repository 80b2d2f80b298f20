package farebox.server.run;

import farebox.engine.run.RunResult;
import farebox.format.run.ResultsJson;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.annotations.Immutable;

/** A finished run's result as JSON. It is kept apart from the run, since it may be large. */
@Entity
@Immutable
@Table(name = "run_result")
public class StoredResult extends PanacheEntityBase {
  @Id private long runId;
  private byte[] document;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private byte[] headlines;

  protected StoredResult() {}

  StoredResult(long runId, RunResult runResult) {
    this.runId = runId;
    document = ResultsJson.write(runResult);
    headlines = ResultsJson.write(runResult.summary());
  }

  /** Reads the summary without the document. Empty unless the run is done. */
  static Optional<RunResult.Summary> summaryOf(long runId) {
    return getEntityManager()
        .createQuery("select headlines from StoredResult where runId = ?1 ", byte[].class)
        .setParameter(1, runId)
        .getResultList()
        .stream()
        .findFirst()
        .map(json -> ResultsJson.read(json, RunResult.Summary.class));
  }

  byte[] document() {
    return document;
  }
}
