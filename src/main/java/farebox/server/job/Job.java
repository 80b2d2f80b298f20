package farebox.server.job;

import io.vertx.core.json.Json;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A job that consists of one task: its uploaded files, its request, and what came of them. */
@Entity
@DynamicUpdate
public class Job extends JobRecord {
  private String kind;
  private List<String> fileNames;

  /** The id of what it works on, such as the scenario of an estimate. */
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private @Nullable Long subjectId;

  @Basic(fetch = FetchType.LAZY)
  private String request;

  @Basic(fetch = FetchType.LAZY)
  private @Nullable String report;

  @Basic(fetch = FetchType.LAZY)
  private byte @Nullable [] output;

  private @Nullable Long savedId;

  /** How often it has been queued. A cancelled task may linger, and must not pass for the next. */
  private int round;

  private @Nullable String startedBy;

  /** Null once its files have been deleted. */
  private @Nullable Instant filesUntil;

  protected Job() {}

  Job(
      JobKind kind,
      List<String> fileNames,
      @Nullable Long subjectId,
      Record request,
      @Nullable String author,
      Instant now) {
    super(null, author, now);
    this.kind = kind.name();
    this.fileNames = fileNames;
    this.subjectId = subjectId;
    filesUntil = now.plus(kind.filesKept());
    this.request = Json.encode(request);
  }

  /** Makes it a draft again, with another request. */
  void revise(Record newRequest, @Nullable Record preview, Instant keepFilesUntil) {
    reset(null);
    filesUntil = keepFilesUntil;
    request = Json.encode(newRequest);
    report = preview == null ? null : Json.encode(preview);
    savedId = null;
  }

  void queue(@Nullable String author) {
    reset(JobStatus.QUEUED);
    round++;
    startedBy = author;
  }

  /** Keeps what the work found, and any output that waits for someone to save it. */
  public void keep(Record found, byte @Nullable [] unsaved) {
    report = Json.encode(found);
    output = unsaved;
  }

  public void savedAs(long id) {
    savedId = id;
    output = null;
  }

  boolean areFilesDue(Instant now) {
    return filesUntil != null && !filesUntil.isAfter(now) && !isUnderWay();
  }

  void deleteFiles(byte @Nullable [] outputInstead) {
    JobFile.delete("jobId", id());
    filesUntil = null;
    if (outputInstead != null) {
      output = outputInstead;
    }
  }

  public boolean hasFiles() {
    return filesUntil != null;
  }

  String kind() {
    return kind;
  }

  int round() {
    return round;
  }

  public List<String> fileNames() {
    return fileNames;
  }

  public <T> T request(Class<T> type) {
    return Json.decodeValue(request, type);
  }

  public <T> @Nullable T report(Class<T> type) {
    return report == null ? null : Json.decodeValue(report, type);
  }

  @Nullable String reportJson() {
    return report;
  }

  public byte @Nullable [] output() {
    return output;
  }

  /** The id of what was saved from it, such as a scenario. */
  public @Nullable Long savedId() {
    return savedId;
  }

  /** Whoever last queued it, and so is the author of what it saves. */
  public @Nullable String startedBy() {
    return startedBy;
  }
}
