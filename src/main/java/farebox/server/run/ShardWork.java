package farebox.server.run;

import farebox.engine.run.Runner;
import farebox.engine.run.Shard;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Does the work in a shard. Its figures depend only on what is stored, so any process may. */
@Singleton
class ShardWork {
  private final Shards shards;
  private final OpenRuns openRuns;
  private final RunLifecycle lifecycle;
  private final double sliceSeconds;

  ShardWork(
      Shards shards,
      OpenRuns openRuns,
      RunLifecycle lifecycle,
      @ConfigProperty(name = "farebox.jobs.slice") Duration slice) {
    this.shards = shards;
    this.openRuns = openRuns;
    this.lifecycle = lifecycle;
    sliceSeconds = slice.toMillis() / 1000.0;
  }

  /** The progress is told the share of the whole run that this shard has done. */
  void work(StoredShard shard, Workers workers, Progress progress) {
    OpenRun open =
        QuarkusTransaction.requiringNew().call(() -> openRuns.of(Run.findById(shard.runId())));
    Stretch stretch = shard.stretch();
    if (stretch == null) {
      List<Runner.PolicyShards> played =
          IntStream.range(0, open.runner().choices().size())
              .mapToObj(policy -> played(shards.of(shard.runId(), policy)))
              .toList();
      lifecycle.succeed(
          shard.runId(), open.runner().compare(played, workers, progress.part(0, Runner.SOLVING)));
    } else {
      simulate(shard.id(), stretch, open, workers, progress);
    }
  }

  /**
   * A process solves a policy before its first shard of it. So that this never takes most of the
   * time, it then simulates for at least as long, and no piece is cut shorter than the solve.
   */
  private void simulate(long id, Stretch asked, OpenRun open, Workers workers, Progress progress) {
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
  private Runner.PolicyShards played(List<Long> ids) {
    return new Runner.PolicyShards(
        shards.find(ids.get(0)).solution(),
        () -> ids.stream().map(id -> shards.find(id).content()).iterator());
  }
}
