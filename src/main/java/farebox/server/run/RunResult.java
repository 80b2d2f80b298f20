package farebox.server.run;

import farebox.engine.run.Comparison;
import farebox.engine.run.Headlines;
import farebox.format.run.ResultsJson;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import org.hibernate.annotations.Immutable;

/** A finished run's comparison as JSON. It is kept apart from the run, since it may be large. */
@Entity
@Immutable
public class RunResult extends PanacheEntityBase {
  @Id private long runId;
  private byte[] document;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private byte[] headlines;

  protected RunResult() {}

  RunResult(long runId, Comparison comparison) {
    this.runId = runId;
    document = ResultsJson.write(comparison);
    headlines = ResultsJson.write(Headlines.of(comparison));
  }

  /** Reads them without the document. Empty unless the run is done. */
  static Optional<Headlines> headlinesOf(long runId) {
    return getEntityManager()
        .createQuery("select headlines from RunResult where runId = ?1 ", byte[].class)
        .setParameter(1, runId)
        .getResultList()
        .stream()
        .findFirst()
        .map(json -> ResultsJson.read(json, Headlines.class));
  }

  byte[] document() {
    return document;
  }
}
