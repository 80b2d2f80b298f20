package farebox.server.line.upload;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An upload as REST and pages show it. */
public record UploadSummary(
    long id,
    long line,
    String kind,
    String file,
    Upload.State status,
    double progress,
    @Nullable String failure,
    @JsonUnwrapped UploadReport report,
    Instant createdAt,
    @Nullable String createdBy,
    @Nullable String undoneBy) {

  public static UploadSummary of(Upload upload) {
    return new UploadSummary(
        upload.id(),
        upload.lineId,
        upload.kind.title().toLowerCase(Locale.ROOT),
        upload.fileName,
        upload.state(),
        upload.progress(),
        upload.failure(),
        upload.report(),
        upload.createdAt(),
        upload.createdBy(),
        upload.undoneBy);
  }

  public boolean underWay() {
    return status == Upload.State.QUEUED || status == Upload.State.RUNNING;
  }
}
