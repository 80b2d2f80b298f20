package farebox.server.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A job as REST and pages show it.
 *
 * @param filesKept false once the uploaded files have been deleted
 * @param scenario the one that was saved from it, if any
 * @param report what it found; left out of lists
 */
public record JobSummary(
    long id,
    List<String> files,
    boolean filesKept,
    @Schema(enumeration = {"draft", "queued", "running", "done", "failed", "cancelled"})
        String status,
    double progress,
    @Nullable String failure,
    @Nullable Long scenario,
    @Nullable String createdBy,
    Instant createdAt,
    @Schema(type = SchemaType.OBJECT) @JsonRawValue @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String report) {

  /** The names of its files, as a heading. */
  public String title() {
    return String.join(", ", files);
  }

  public static JobSummary brief(Job job) {
    return of(job, null);
  }

  public static JobSummary full(Job job) {
    return of(job, job.reportJson());
  }

  private static JobSummary of(Job job, @Nullable String report) {
    return new JobSummary(
        job.id(),
        job.fileNames(),
        job.hasFiles(),
        job.isDraft() ? "draft" : job.status().word(),
        job.progress(),
        job.failure(),
        job.savedId(),
        job.createdBy(),
        job.createdAt(),
        report);
  }
}
