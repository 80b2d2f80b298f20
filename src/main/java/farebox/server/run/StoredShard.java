package farebox.server.run;

import farebox.engine.run.PlanSummary;
import farebox.engine.run.Shard;
import farebox.engine.run.SolvedPolicy;
import farebox.format.run.ResultsJson;
import farebox.format.run.ShardBytes;
import farebox.server.database.IdentityEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One task of a run: a range of replications and, once they are simulated, their outcomes. */
@Entity
@DynamicUpdate
@Table(name = "shard")
public class StoredShard extends IdentityEntity {

  private long runId;
  private @Nullable Integer policy;
  private int firstReplication;
  private int endReplication;

  private byte @Nullable [] solution;
  private byte @Nullable [] outcomes;

  protected StoredShard() {}

  /** Without a range it is the final shard, which joins the others and works out the bound. */
  StoredShard(long runId, @Nullable ReplicationRange range) {
    this.runId = runId;
    if (range != null) {
      policy = range.policy();
      firstReplication = range.first();
      endReplication = range.end();
    }
  }

  /** A shard's result, serialised before any row is locked. */
  record Work(int end, byte[] outcomes, byte @Nullable [] solution) {
    static Work of(Shard shard, SolvedPolicy solved) {
      return new Work(
          shard.end(),
          ShardBytes.write(shard),
          shard.first() == 0 ? ResultsJson.write(PlanSummary.of(solved)) : null);
    }
  }

  long runId() {
    return runId;
  }

  @Nullable ReplicationRange range() {
    return policy == null ? null : new ReplicationRange(policy, firstReplication, endReplication);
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
