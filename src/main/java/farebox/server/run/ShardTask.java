package farebox.server.run;

import farebox.engine.run.Ranking;
import farebox.engine.run.Runner;
import farebox.engine.run.Shard;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import farebox.server.job.TaskHandler;
import farebox.server.job.TaskQueue;
import farebox.server.job.WorkerThreads;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The task of one shard. Its figures depend only on what is stored, so any process can take it. */
@Singleton
class ShardTask implements TaskHandler<StoredShard> {
  private final Shards shards;
  private final OpenRuns openRuns;
  private final WorkerThreads threads;
  private final double sliceSeconds;

  ShardTask(
      Shards shards,
      OpenRuns openRuns,
      WorkerThreads threads,
      @ConfigProperty(name = "farebox.jobs.slice") Duration slice) {
    this.shards = shards;
    this.openRuns = openRuns;
    this.threads = threads;
    sliceSeconds = slice.toMillis() / 1000.0;
  }

  @Override
  public String name() {
    return Shards.TASK;
  }

  @Override
  public TaskQueue queue() {
    return TaskQueue.SHARDS;
  }

  @Override
  public Optional<StoredShard> start(String id) {
    return shards.start(Long.parseLong(id));
  }

  @Override
  public boolean advance(StoredShard shard, double share) {
    return shards.advance(shard.runId(), share);
  }

  @Override
  public void fail(StoredShard shard, String reason) {
    shards.fail(shard.runId(), reason);
  }

  /** The progress is given the share of the whole run that this shard has done. */
  @Override
  public void work(StoredShard shard, Progress progress) {
    OpenRun open =
        QuarkusTransaction.requiringNew()
            .call(() -> Run.<Run>findByIdOptional(shard.runId()).map(openRuns::of))
            // The run may have been deleted since the shard started.
            .orElseThrow(CancellationException::new);
    ReplicationRange range = shard.range();
    try (var workers = new Workers(threads.forRuns())) {
      if (range == null) {
        judge(shard, open, workers, progress);
      } else {
        simulate(shard.id(), range, open, workers, progress);
      }
    }
  }

  /** Ends the run, unless it has replications left and its verdict is not yet sure. */
  private void judge(StoredShard last, OpenRun open, Workers workers, Progress progress) {
    List<Runner.PolicyShards> policies =
        IntStream.range(0, open.runner().choices().size())
            .mapToObj(policy -> shardsOfPolicy(shards.of(last.runId(), policy)))
            .toList();
    Runner runner = open.runner();
    if (shards.mayStopEarly(last.runId())) {
      Ranking ranking = runner.ranking(policies);
      if (!ranking.isSure()) {
        shards.goOn(last.id(), ranking);
        return;
      }
      runner = new Runner(open.scenario(), open.request().withReplications(ranking.replications()));
    }
    shards.succeed(
        last.runId(), runner.compare(policies, workers, progress.part(0, Runner.SOLVING)));
  }

  /**
   * A process solves a policy before its first shard of it. So that this never takes most of the
   * time, it then simulates for at least as long, and no piece is cut shorter than the solve.
   */
  private void simulate(
      long id, ReplicationRange asked, OpenRun open, Workers workers, Progress progress) {
    double solving = asked.solveShare(open.request());
    var watch = new Stopwatch();
    SolvedPolicy solved = open.solved(asked.policy(), workers, progress.part(0, solving));
    Shard done =
        open.runner()
            .simulateFor(
                Math.max(sliceSeconds, watch.seconds()),
                solved.plan(),
                asked.first(),
                asked.end(),
                workers,
                progress.part(solving, asked.share(open.request())));
    shards.complete(
        id,
        asked,
        StoredShard.Work.of(done, solved),
        asked.after(done, Math.max(sliceSeconds / 2, solved.solveSeconds())));
  }

  /** The shards are fetched one by one as they are joined, since there may be thousands. */
  private Runner.PolicyShards shardsOfPolicy(List<Long> ids) {
    return new Runner.PolicyShards(
        shards.find(ids.get(0)).solution(),
        () -> ids.stream().map(id -> shards.find(id).content()).iterator());
  }
}
