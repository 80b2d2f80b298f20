package farebox.server.line.upload;

import com.fasterxml.jackson.annotation.JsonValue;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.server.account.Author;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import io.vertx.core.json.Json;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * One file for a line. It is a job for each of its steps in turn. Lock its line before a change.
 */
@Entity
@DynamicUpdate
public class Upload extends JobRecord {

  /** What is being done with it, or was done last. */
  public enum Step {
    PREVIEW,
    RECORD,
    UNDO
  }

  /** Where an upload stands, as its users see it. */
  public enum State {
    QUEUED,
    RUNNING,
    PREVIEWED,
    RECORDED,
    UNDONE,
    DISCARDED,
    FAILED;

    @JsonValue
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  long lineId;

  @Enumerated(EnumType.STRING)
  ExportKind kind;

  String fileName;

  @Enumerated(EnumType.STRING)
  Step step;

  @Nullable Long recordedAs;
  @Nullable String undoneBy;

  @Basic(fetch = FetchType.LAZY)
  private byte @Nullable [] content;

  private String report;

  protected Upload() {}

  Upload(
      long lineId,
      ExportKind kind,
      String fileName,
      byte[] content,
      UploadReport report,
      Step step,
      Instant now) {
    super(JobStatus.QUEUED, Author.current(), now);
    this.lineId = lineId;
    this.kind = kind;
    this.fileName = fileName;
    this.content = content;
    this.report = Json.encode(report);
    this.step = step;
  }

  void queue(Step next) {
    step = next;
    reset(JobStatus.QUEUED);
  }

  void setReport(UploadReport found) {
    report = Json.encode(found);
  }

  void deleteContent() {
    content = null;
  }

  InputFile file() {
    return InputFile.of(fileName, Objects.requireNonNull(content));
  }

  UploadReport report() {
    return Json.decodeValue(report, UploadReport.class);
  }

  /** An undo that has failed leaves it recorded. */
  State state() {
    return switch (status()) {
      case QUEUED -> State.QUEUED;
      case RUNNING -> State.RUNNING;
      case CANCELLED -> State.DISCARDED;
      case FAILED -> step == Step.UNDO ? State.RECORDED : State.FAILED;
      case DONE ->
          switch (step) {
            case PREVIEW -> State.PREVIEWED;
            case RECORD -> State.RECORDED;
            case UNDO -> State.UNDONE;
          };
    };
  }
}
