package farebox.server.run;

import farebox.engine.run.Entrant;
import farebox.engine.run.Shard;
import farebox.engine.run.Study;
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
  private final Studies studies;
  private final RunLifecycle lifecycle;
  private final double sliceSeconds;

  ShardWork(
      Shards shards,
      Studies studies,
      RunLifecycle lifecycle,
      @ConfigProperty(name = "farebox.jobs.slice") Duration slice) {
    this.shards = shards;
    this.studies = studies;
    this.lifecycle = lifecycle;
    sliceSeconds = slice.toMillis() / 1000.0;
  }

  /** The progress is told the share of the whole run that this shard has done. */
  void work(StoredShard shard, Workers workers, Progress progress) {
    OpenStudy open =
        QuarkusTransaction.requiringNew().call(() -> studies.of(Run.findById(shard.runId())));
    Stretch stretch = shard.stretch();
    if (stretch == null) {
      List<Study.Played> played =
          IntStream.range(0, open.study().choices().size())
              .mapToObj(policy -> played(shards.of(shard.runId(), policy)))
              .toList();
      lifecycle.succeed(
          shard.runId(), open.study().compare(played, workers, progress.part(0, Study.SOLVING)));
    } else {
      simulate(shard.id(), stretch, open, workers, progress);
    }
  }

  /**
   * A process solves a policy before its first shard of it. So that this never takes most of the
   * time, it then simulates for at least as long, and no piece is cut shorter than the solve.
   */
  private void simulate(
      long id, Stretch asked, OpenStudy open, Workers workers, Progress progress) {
    double solving = asked.solveShare(open.request());
    var watch = new Stopwatch();
    Entrant entrant = open.entrant(asked.policy(), workers, progress.part(0, solving));
    Shard done =
        open.study()
            .simulateFor(
                Math.max(sliceSeconds, watch.seconds()),
                entrant.plan(),
                asked.first(),
                asked.end(),
                workers,
                progress.part(solving, asked.share(open.request())));
    shards.complete(
        id,
        asked,
        StoredShard.Work.of(done, entrant),
        asked.after(done, Math.max(sliceSeconds / 2, entrant.solveSeconds())));
  }

  /** The shards are fetched one by one as they are joined, since there may be thousands. */
  private Study.Played played(List<Long> ids) {
    return new Study.Played(
        shards.find(ids.get(0)).solution(),
        () -> ids.stream().map(id -> shards.find(id).content()).iterator());
  }
}
