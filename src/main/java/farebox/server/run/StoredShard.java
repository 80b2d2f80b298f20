package farebox.server.run;

import farebox.engine.run.PlanSummary;
import farebox.engine.run.Shard;
import farebox.engine.run.SolvedPolicy;
import farebox.format.run.ResultsJson;
import farebox.format.run.ShardBytes;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A piece of a run that is under way: what is to be done, and then what came of it. */
@Entity
@DynamicUpdate
@Table(name = "shard")
public class StoredShard extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private long runId;
  private @Nullable Integer policy;
  private int firstReplication;
  private int endReplication;
  private int starts;
  private byte @Nullable [] solution;
  private byte @Nullable [] outcomes;

  protected StoredShard() {}

  /** Without a stretch, it is the last piece, which joins the others and works out the bound. */
  StoredShard(long runId, @Nullable Stretch stretch) {
    this.runId = runId;
    if (stretch != null) {
      policy = stretch.policy();
      firstReplication = stretch.first();
      endReplication = stretch.end();
    }
  }

  /** What a worker hands in, packed before any row is locked. */
  record Work(int end, byte[] outcomes, byte @Nullable [] solution) {
    static Work of(Shard shard, SolvedPolicy solved) {
      return new Work(
          shard.end(),
          ShardBytes.write(shard),
          shard.first() == 0 ? ResultsJson.write(PlanSummary.of(solved)) : null);
    }
  }

  long id() {
    return id;
  }

  long runId() {
    return runId;
  }

  @Nullable Stretch stretch() {
    return policy == null ? null : new Stretch(policy, firstReplication, endReplication);
  }

  int starts() {
    return starts;
  }

  void start() {
    starts++;
  }

  /** Gives it back in good order, so that this start does not count against it. */
  void handBack() {
    starts--;
  }

  void complete(Work work) {
    endReplication = work.end();
    outcomes = work.outcomes();
    solution = work.solution();
  }

  Shard content() {
    return ShardBytes.read(Objects.requireNonNull(outcomes));
  }

  /** Only a policy's first shard has it. */
  PlanSummary solution() {
    return ResultsJson.read(Objects.requireNonNull(solution), PlanSummary.class);
  }
}
