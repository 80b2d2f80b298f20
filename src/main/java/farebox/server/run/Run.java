package farebox.server.run;

import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.Variation;
import farebox.engine.text.Money;
import farebox.format.run.NameAndNotes;
import farebox.format.run.RunRequestJson;
import farebox.server.job.JobStatus;
import farebox.server.run.view.Contender;
import farebox.server.scenario.Revision;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A comparison of policies on one revision of a scenario: what was asked, and how far it is. */
@Entity
@DynamicUpdate
public class Run extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @ManyToOne(optional = false)
  private Revision revision;

  private String name;
  private String notes;
  private byte[] request;

  /** These four are null unless it is one value of a sweep. */
  private @Nullable Long sweepId;

  private @Nullable Integer sweepPlace;

  @Enumerated(EnumType.STRING)
  private @Nullable Parameter sweepParameter;

  private @Nullable Double sweepValue;

  @Enumerated(EnumType.STRING)
  private JobStatus status;

  private double progress;
  private int shards;
  private double settled;
  private @Nullable String engineVersion;
  private @Nullable String failure;
  private @Nullable String winner;
  private @Nullable Double winnerProfit;
  private Instant createdAt;
  private @Nullable String createdBy;
  private @Nullable Instant finishedAt;

  protected Run() {}

  Run(Revision revision, String name, RunRequest request, @Nullable String author) {
    this.revision = revision;
    this.name = name;
    notes = "";
    this.request = RunRequestJson.write(request);
    status = JobStatus.QUEUED;
    createdAt = Instant.now();
    createdBy = author;
  }

  void joinSweep(long sweep, int place, Variation variation) {
    sweepId = sweep;
    sweepPlace = place;
    sweepParameter = variation.parameter();
    sweepValue = variation.value();
  }

  void describe(NameAndNotes caption) {
    name = Objects.requireNonNullElse(caption.name(), name);
    notes = Objects.requireNonNullElse(caption.notes(), notes);
  }

  void start(String version) {
    status = JobStatus.RUNNING;
    engineVersion = version;
  }

  /** The turn of its first shard. The runs of a sweep take theirs as if they were one run. */
  int firstTurn() {
    return sweepPlace == null ? 0 : sweepPlace * Runner.choicesFor(request()).size();
  }

  /** Counts a new shard, and returns how many came before it. */
  int addShard() {
    return shards++;
  }

  /** Adds to the share of its work that is stored, and so is safe from a crash. */
  void settle(double share) {
    settled += share;
    progress = Math.max(progress, settled);
  }

  void succeed(Contender best) {
    progress = 1;
    winner = best.name();
    winnerProfit = best.result().profit().mean();
    end(JobStatus.DONE);
  }

  void fail(String reason) {
    failure = reason;
    end(JobStatus.FAILED);
  }

  void cancel() {
    end(JobStatus.CANCELLED);
  }

  private void end(JobStatus how) {
    status = how;
    finishedAt = Instant.now();
    StoredShard.delete("runId", id);
  }

  public long id() {
    return id;
  }

  public Revision revision() {
    return revision;
  }

  public String name() {
    return name;
  }

  public String notes() {
    return notes;
  }

  /** The id of the sweep that it is one value of, if any. */
  public @Nullable Long sweep() {
    return sweepId;
  }

  /** What its sweep changed, if it has one. */
  public @Nullable Variation variation() {
    return sweepParameter == null || sweepValue == null
        ? null
        : new Variation(sweepParameter, sweepValue);
  }

  public RunRequest request() {
    return RunRequestJson.read(request).request();
  }

  public JobStatus status() {
    return status;
  }

  /** From 0 to 1. */
  public double progress() {
    return progress;
  }

  /** The version of Farebox that worked it out; null until it starts. */
  public @Nullable String engineVersion() {
    return engineVersion;
  }

  /** Why it failed, if it did. */
  public @Nullable String failure() {
    return failure;
  }

  /** The name of the policy that earned most, once it is done. */
  public @Nullable String winner() {
    return winner;
  }

  /** The winner's profit in a few digits; empty until it is done. */
  public String winnerProfit() {
    return winnerProfit == null ? "" : Money.in(revision.currency()).brief(winnerProfit);
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** The name of the account that made it, if one did. */
  public @Nullable String createdBy() {
    return createdBy;
  }

  public @Nullable Instant finishedAt() {
    return finishedAt;
  }

  /** The address of its page. */
  public String path() {
    return "/runs/" + id;
  }
}
