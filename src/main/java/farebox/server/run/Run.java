package farebox.server.run;

import farebox.engine.run.Ranking;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.Variation;
import farebox.format.run.NameAndNotes;
import farebox.format.run.ResultsJson;
import farebox.format.run.RunRequestJson;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import farebox.server.run.view.Baseline;
import farebox.server.scenario.Revision;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A comparison of policies on one revision of a scenario: what was asked, and how far it is. */
@Entity
@DynamicUpdate
public class Run extends JobRecord {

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

  private @Nullable String baseline;
  private int yearlyCount = Baseline.USUAL.timesAYear();

  private int shards;

  /** The share of its work that stored shards make up, and that a crash cannot lose. */
  private double settled;

  /**
   * Null unless it may stop by itself. Its request then names the most replications, until it does.
   */
  private @Nullable Integer roundEnd;

  private byte @Nullable [] ranking;

  private @Nullable String engineVersion;

  private @Nullable String winner;
  private @Nullable Double winnerProfit;

  protected Run() {}

  Run(Revision revision, String name, RunRequest request, @Nullable String author, Instant now) {
    super(JobStatus.QUEUED, author, now);
    this.revision = revision;
    this.name = name;
    notes = "";
    this.request = RunRequestJson.write(request);
  }

  void joinSweep(long sweep, int place, Variation variation) {
    sweepId = sweep;
    sweepPlace = place;
    sweepParameter = variation.parameter();
    sweepValue = variation.value();
  }

  /** Lets it stop by itself, and so sets it to its first round. */
  void stopWhenSure() {
    roundEnd = Ranking.nextRoundEnd(0, request().replications());
    ranking = null;
  }

  void startNextRound(Ranking soFar) {
    roundEnd = Ranking.nextRoundEnd(soFar.replications(), request().replications());
    ranking = ResultsJson.write(soFar);
  }

  /** The replications that each policy has done once its shards are complete. */
  int roundEnd() {
    return roundEnd == null ? request().replications() : roundEnd;
  }

  void describe(NameAndNotes caption) {
    name = Objects.requireNonNullElse(caption.name(), name);
    notes = Objects.requireNonNullElse(caption.notes(), notes);
  }

  void measureFrom(Baseline chosen) {
    baseline = chosen.checked(request().policies()).label();
    yearlyCount = chosen.timesAYear();
  }

  public Baseline baseline() {
    return new Baseline(baseline, yearlyCount);
  }

  void start(String version) {
    start();
    engineVersion = version;
  }

  /** Discards the shards, which another build may have worked out. */
  void restart(String version) {
    StoredShard.delete("runId", id());
    settled = 0;
    if (stopsWhenSure()) {
      stopWhenSure();
    }
    start(version);
  }

  /** The shards that count as queued before its first, since a sweep is scheduled as one run. */
  int shardsAhead() {
    return sweepPlace == null ? 0 : sweepPlace * Runner.choicesFor(request()).size();
  }

  /** Counts a new shard, and returns how many came before it. */
  int addShard() {
    return shards++;
  }

  void settle(double share) {
    settled += share;
    advance(settled);
  }

  /** The request now names the replications that were used, so that it repeats to the digit. */
  void succeed(String best, double profit, Instant now) {
    if (stopsWhenSure()) {
      request = RunRequestJson.write(request().withReplications(roundEnd()));
    }
    winner = best;
    winnerProfit = profit;
    succeed(now);
  }

  @Override
  protected void end(JobStatus outcome, Instant now) {
    super.end(outcome, now);
    StoredShard.delete("runId", id());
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

  public boolean stopsWhenSure() {
    return roundEnd != null;
  }

  /** How its policies stood before its current round; null in the first. */
  public @Nullable Ranking ranking() {
    return ranking == null ? null : ResultsJson.read(ranking, Ranking.class);
  }

  /** The version of Farebox that worked it out; null until it starts. */
  public @Nullable String engineVersion() {
    return engineVersion;
  }

  /** The name of the policy that earned most, once it is done. */
  public @Nullable String winner() {
    return winner;
  }

  public @Nullable Double winnerProfit() {
    return winnerProfit;
  }
}
