package farebox.server.intake;

import farebox.server.account.Author;
import farebox.server.job.JobStatus;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Uploaded files, their settings, and how far the job on them is. */
@Entity
public class Intake extends PanacheEntityBase {
  /** What is made of the files. */
  public enum Kind {
    TIMETABLE("/timetables/", "timetable import"),
    HISTORY("/estimates/", "estimate");

    private final String pages;
    final String noun;

    Kind(String pages, String noun) {
      this.pages = pages;
      this.noun = noun;
    }
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  private List<String> fileNames;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private @Nullable Long baseScenarioId;

  @Basic(fetch = FetchType.LAZY)
  private String request;

  /** Null until its job is first started. */
  @Enumerated(EnumType.STRING)
  private @Nullable JobStatus status;

  private double progress;
  private int round;
  private int attempts;
  private @Nullable String failure;

  @Basic(fetch = FetchType.LAZY)
  private @Nullable String report;

  @Basic(fetch = FetchType.LAZY)
  private byte @Nullable [] unsavedScenario;

  private @Nullable Long scenarioId;
  private @Nullable String createdBy;
  private @Nullable String startedBy;
  private Instant createdAt;

  protected Intake() {}

  Intake(Kind kind, List<String> fileNames, @Nullable Long baseScenarioId, String request) {
    this.kind = kind;
    this.fileNames = fileNames;
    this.baseScenarioId = baseScenarioId;
    this.request = request;
    createdBy = Author.current();
    createdAt = Instant.now();
  }

  /** Makes it a draft again, with other settings. */
  void revise(String newRequest, @Nullable String preview) {
    request = newRequest;
    report = preview;
    status = null;
    failure = null;
    scenarioId = null;
  }

  void queue() {
    status = JobStatus.QUEUED;
    progress = 0;
    attempts = 0;
    round++;
    startedBy = Author.current();
  }

  /** The process is stopping, which is no fault of the job's. */
  void requeue() {
    status = JobStatus.QUEUED;
    attempts--;
  }

  /** Counts the jobs that were asked for, so that a cancelled one cannot pass for the next. */
  int round() {
    return round;
  }

  /** Returns how often it was started, this time included. */
  int start() {
    status = JobStatus.RUNNING;
    return ++attempts;
  }

  void advance(double done) {
    progress = done;
  }

  void succeed(String newReport, byte @Nullable [] scenario) {
    status = JobStatus.DONE;
    progress = 1;
    report = newReport;
    unsavedScenario = scenario;
  }

  void savedAs(long scenario) {
    scenarioId = scenario;
    unsavedScenario = null;
  }

  void fail(String reason) {
    status = JobStatus.FAILED;
    failure = reason;
  }

  void cancel() {
    status = JobStatus.CANCELLED;
  }

  public long id() {
    return id;
  }

  Kind kind() {
    return kind;
  }

  List<String> fileNames() {
    return fileNames;
  }

  public String title() {
    return String.join(", ", fileNames);
  }

  String request() {
    return request;
  }

  public String status() {
    return status == null ? "draft" : status.word();
  }

  public boolean isUnderWay() {
    return status != null && status.isUnderWay();
  }

  public double progress() {
    return progress;
  }

  public @Nullable String failure() {
    return failure;
  }

  @Nullable String report() {
    return report;
  }

  byte @Nullable [] unsavedScenario() {
    return unsavedScenario;
  }

  /** The scenario that was saved from it. */
  public @Nullable Long scenarioId() {
    return scenarioId;
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  @Nullable String startedBy() {
    return startedBy;
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** The address of its page. */
  public String path() {
    return kind.pages + id;
  }
}
