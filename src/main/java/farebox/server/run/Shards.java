package farebox.server.run;

import farebox.engine.run.PolicyResult;
import farebox.engine.run.Ranking;
import farebox.engine.run.RunResult;
import farebox.engine.run.Runner;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import farebox.server.job.TaskQueues;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Splits a run into shards and stores their results. Every change is made under the run's lock, and
 * only to a shard without a result, so each replication counts once however often it is simulated.
 */
@ApplicationScoped
@Transactional
class Shards {
  static final String TASK = "shard";

  /** So many shards of a run have the top priority, and each lower priority holds twice as many. */
  private static final int TOP_PRIORITY_SHARDS = 4;

  /** Smaller steps of progress are not stored, so that workers do not queue for the run's row. */
  private static final double PROGRESS_STEP = 0.005;

  private final TaskQueues tasks;
  private final Clock clock;
  private final String version;

  /** The runs that this process has started afresh. */
  private final Set<Long> restarted = ConcurrentHashMap.newKeySet();

  Shards(TaskQueues tasks, Clock clock, EngineVersion version) {
    this.tasks = tasks;
    this.clock = clock;
    this.version = version.name();
  }

  /** Queues a new run as one shard for each policy. They split once their pace is known. */
  @Transactional(Transactional.TxType.MANDATORY)
  void open(Run run) {
    addRound(run, 0);
  }

  private void addRound(Run run, int first) {
    int policies = Runner.choicesFor(run.request()).size();
    for (int policy = 0; policy < policies; policy++) {
      add(run, new ReplicationRange(policy, first, run.roundEnd()));
    }
  }

  /** Whether a run's current round ends before the most replications that it may use. */
  boolean mayStopEarly(long id) {
    Run run = Run.findById(id);
    return run.roundEnd() < run.request().replications();
  }

  /** Replaces a final shard, which found the verdict unsure, with another round. */
  void goOn(long id, Ranking soFar) {
    lock(id)
        .ifPresent(
            open -> {
              open.shard().delete();
              open.run().startNextRound(soFar);
              addRound(open.run(), soFar.replications());
            });
  }

  /** Starts a shard, unless it has a result or its run has ended. */
  Optional<StoredShard> start(long id) {
    return lock(id).filter(open -> start(open.run())).map(Open::shard);
  }

  /**
   * Two builds' figures must not mix, so after an upgrade a run starts afresh. If the other build
   * then takes it back, both are running and would undo each other's work for ever, so it fails.
   *
   * @return whether the run's shards are still valid
   */
  private boolean start(Run run) {
    String begunBy = run.engineVersion();
    if (begunBy == null || begunBy.equals(version)) {
      run.start(version);
      return true;
    }
    if (restarted.add(run.id())) {
      run.restart(version);
      open(run);
    } else {
      run.fail(
          "Farebox %s and %s both worked on this run, and their figures may differ. Give every server and worker the same build, and run it again."
              .formatted(begunBy, version),
          clock.instant());
    }
    return false;
  }

  record RunProgress(JobStatus status, double settled, double progress) {}

  /**
   * Records a run's progress without locking it, and says whether the run is still wanted.
   *
   * @param unsettled the share of the run that one shard has done and not yet stored
   */
  boolean advance(long id, double unsettled) {
    RunProgress run = Run.find("id", id).project(RunProgress.class).singleResult();
    double done = Math.min(1, run.settled() + unsettled);
    if (done >= run.progress() + PROGRESS_STEP) {
      Run.update(
          "progress = ?1 where id = ?2 and progress < ?1 and status = ?3",
          done,
          id,
          JobStatus.RUNNING);
    }
    return run.status().isUnderWay();
  }

  /** Stores a shard's result. Queues the rest of its range or, after the last, the final shard. */
  void complete(
      long id, ReplicationRange asked, StoredShard.Work work, List<ReplicationRange> rest) {
    lock(id)
        .ifPresent(
            open -> {
              Run run = open.run();
              open.shard().complete(work);
              run.settle(asked.upTo(work.end()).share(run.request()));
              rest.forEach(range -> add(run, range));
              if (StoredShard.count("runId = ?1 and outcomes is null", run.id()) == 0) {
                add(run, null);
              }
            });
  }

  void succeed(long id, RunResult result) {
    JobRecord.lockUnderWay(Run.class, id)
        .ifPresent(
            run -> {
              new StoredResult(id, result).persist();
              PolicyResult.Summary best = result.ranked().get(0).summary();
              run.succeed(best.name(), best.profit().mean(), clock.instant());
            });
  }

  void fail(long id, String reason) {
    JobRecord.lockUnderWay(Run.class, id).ifPresent(run -> run.fail(reason, clock.instant()));
  }

  /** The ids of a policy's shards, in the order of their replications. */
  List<Long> of(long run, int policy) {
    List<Long> ids =
        StoredShard.getEntityManager()
            .createQuery(
                "select id from StoredShard where runId = ?1 and policy = ?2 order by firstReplication",
                Long.class)
            .setParameter(1, run)
            .setParameter(2, policy)
            .getResultList();
    if (ids.isEmpty()) {
      throw new CancellationException();
    }
    return ids;
  }

  /** Throws {@link CancellationException}, as {@link #of} does, if the run has ended meanwhile. */
  StoredShard find(long id) {
    return StoredShard.<StoredShard>findByIdOptional(id).orElseThrow(CancellationException::new);
  }

  /**
   * The more shards a run has had, the lower the next one's priority, so a short run overtakes a
   * long one. Within a priority the due times, all long past, order the shards by run and policy,
   * so that a worker keeps to the plan that it has solved.
   */
  private void add(Run run, @Nullable ReplicationRange range) {
    var shard = new StoredShard(run.id(), range);
    shard.persist();
    int ahead = run.shardsAhead() + (range == null ? 0 : run.addShard());
    tasks.enqueue(
        TASK,
        shard.id(),
        Integer.numberOfLeadingZeros(ahead / TOP_PRIORITY_SHARDS),
        Instant.EPOCH
            .plusMillis(run.id())
            .plus(range == null ? 0 : range.policy(), ChronoUnit.MICROS));
  }

  private record Open(Run run, StoredShard shard) {}

  /** The shard is read only after its run is locked, so no one can have completed it since. */
  private static Optional<Open> lock(long id) {
    return StoredShard.getEntityManager()
        .createQuery("select runId from StoredShard where id = ?1", Long.class)
        .setParameter(1, id)
        .getResultList()
        .stream()
        .findFirst()
        .flatMap(run -> JobRecord.lockUnderWay(Run.class, run))
        .flatMap(
            run ->
                StoredShard.find("id = ?1 and outcomes is null", id)
                    .<StoredShard>firstResultOptional()
                    .map(shard -> new Open(run, shard)));
  }
}
