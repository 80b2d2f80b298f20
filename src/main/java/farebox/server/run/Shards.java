package farebox.server.run;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.server.job.Jobs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Hands a run out in shards, and takes them in. Every change is made under the run's lock and only
 * to a shard that is still open, so each replication is stored once however often it is simulated.
 */
@ApplicationScoped
@Transactional
class Shards {
  static final String TASK = "shard";
  static final int MAX_STARTS = 5;

  /** So many turns have the highest priority, and each lower one holds twice as many again. */
  private static final int FIRST_TURNS = 4;

  private final Jobs jobs;
  private final String version;

  Shards(Jobs jobs, @ConfigProperty(name = "quarkus.application.version") String version) {
    this.jobs = jobs;
    this.version = version;
  }

  /** Queues a new run as one shard for each policy. They split once their pace is known. */
  @Transactional(Transactional.TxType.MANDATORY)
  void open(Run run) {
    RunRequest request = run.request();
    int policies = Runner.choicesFor(request).size();
    for (int policy = 0; policy < policies; policy++) {
      add(run, new Stretch(policy, 0, request.replications()));
    }
  }

  /** The shard, if there is still work in it. One that keeps killing its process fails its run. */
  Optional<StoredShard> start(long id) {
    Optional<Open> found = lock(id);
    found.ifPresent(this::start);
    return found.filter(open -> open.run().status().isUnderWay()).map(Open::shard);
  }

  private void start(Open open) {
    Run run = open.run();
    if (open.shard().starts() >= MAX_STARTS) {
      run.fail(
          "The process died or lost its database %d times over the same part of this run. It may need more memory than the machine has."
              .formatted(MAX_STARTS));
    } else if (run.engineVersion() != null && !version.equals(run.engineVersion())) {
      run.fail(
          "Farebox %s began this run and %s took it over, and their figures may differ. Run it again."
              .formatted(run.engineVersion(), version));
    } else {
      run.start(version);
      open.shard().start();
    }
  }

  /** Stores the work on a stretch, and queues what is left of it, or else the run's last piece. */
  void complete(long id, Stretch asked, StoredShard.Work work, List<Stretch> rest) {
    lock(id)
        .ifPresent(
            open -> {
              Run run = open.run();
              open.shard().complete(work);
              run.settle(asked.upTo(work.end()).share(run.request()));
              rest.forEach(stretch -> add(run, stretch));
              if (StoredShard.count("runId = ?1 and outcomes is null", run.id()) == 0) {
                add(run, null);
              }
            });
  }

  /** Whether the shard is to be started again, as it is unless its run was cancelled. */
  boolean handBack(long id) {
    Optional<Open> found = lock(id);
    found.ifPresent(open -> open.shard().handBack());
    return found.isPresent();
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
   * long one. Within a priority, workers keep to one run and policy, whose plan they hold.
   */
  private void add(Run run, @Nullable Stretch stretch) {
    var shard = new StoredShard(run.id(), stretch);
    shard.persist();
    int turn = run.firstTurn() + (stretch == null ? 0 : run.addShard());
    jobs.enqueue(
        new TaskInstance.Builder<Void>(TASK, Long.toString(shard.id()))
            .priority(Integer.numberOfLeadingZeros(turn / FIRST_TURNS))
            .build(),
        run.createdAt().plusNanos(stretch == null ? 0 : 1000L * stretch.policy()));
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
        .flatMap(RunLifecycle::underWay)
        .flatMap(
            run ->
                StoredShard.find("id = ?1 and outcomes is null", id)
                    .<StoredShard>firstResultOptional()
                    .map(shard -> new Open(run, shard)));
  }
}
