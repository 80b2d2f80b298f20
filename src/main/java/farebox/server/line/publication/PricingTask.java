package farebox.server.line.publication;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.season.DateControls;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.server.job.JobRecord;
import farebox.server.job.TaskHandler;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Prices one shard of a publication, and publishes it if that was the last. */
@Singleton
class PricingTask implements TaskHandler<PricingTask.Started> {

  static final String NAME = "line-pricing";

  private static final int TIMEOUT_SECONDS = 600;

  /** The share of the time that reading and fitting take. */
  private static final double PREPARING = 0.3;

  /** Shards that run side by side in this process share one history and one fit. */
  private final Cache<Fit, LinePricing.Prepared> fits = Caffeine.newBuilder().weakValues().build();

  private final Lines lines;
  private final LinePricing pricing;
  private final PricingLifecycle lifecycle;
  private final Publishing publishing;

  PricingTask(Lines lines, LinePricing pricing, PricingLifecycle lifecycle, Publishing publishing) {
    this.lines = lines;
    this.pricing = pricing;
    this.lifecycle = lifecycle;
    this.publishing = publishing;
  }

  /** A line and its publication as they stood at the start. */
  record Started(Line line, Publication publication, int shard) {}

  private record Fit(long publication, long revision) {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Started> start(String id) {
    String[] parts = id.split("/", -1);
    return JobRecord.lockUnderWay(Publication.class, Long.parseLong(parts[0]))
        .map(
            publication -> {
              publication.start();
              return new Started(
                  lines.find(publication.lineId), publication, Integer.parseInt(parts[1]));
            });
  }

  @Override
  public void work(Started task, Progress progress) {
    // A process may have died between storing this shard and publishing.
    if (task.publication().awaits(task.shard())) {
      price(task, progress);
    }
    QuarkusTransaction.requiringNew()
        .timeout(TIMEOUT_SECONDS)
        .run(() -> lifecycle.finish(lines.locked(task.line().id()), task.publication().id()));
  }

  private void price(Started task, Progress progress) {
    Publication publication = task.publication();
    PricingShard shard = publication.shards().get(task.shard());
    LinePricing.Prepared prepared =
        fits.get(
            new Fit(publication.id(), shard.revisionId()),
            fit ->
                pricing.prepare(
                    task.line(),
                    fit.revision(),
                    publication.createdAt(),
                    publication.loggedVersion,
                    progress.part(0, PREPARING)));
    List<DateControls> dates;
    try (var workers = Workers.allCores()) {
      dates = prepared.night().dates(shard.dates(), workers, progress.part(PREPARING, 1));
    }
    Optional<LineForecast> forecast =
        prepared
            .night()
            .model()
            .filter(model -> !shard.forecastDates().isEmpty())
            .map(model -> new LineForecast(publication.id(), model, shard.forecastDates()));
    QuarkusTransaction.requiringNew()
        .timeout(TIMEOUT_SECONDS)
        .run(
            () -> {
              dates.forEach(date -> publishing.store(publication, shard.revisionId(), date));
              forecast.ifPresent(found -> found.persist());
              JobRecord.lockUnderWay(Publication.class, publication.id())
                  .filter(current -> current.awaits(task.shard()))
                  .orElseThrow(CancellationException::new)
                  .finishShard(task.shard(), prepared.notes());
            });
  }

  @Override
  public boolean advance(Started task, double share) {
    Optional<Publication> wanted =
        JobRecord.lockUnderWay(Publication.class, task.publication().id());
    wanted.ifPresent(publication -> publication.advanceShard(share));
    return wanted.isPresent();
  }

  @Override
  public void fail(Started task, String reason) {
    Line.<Line>findByIdOptional(task.line().id(), LockModeType.PESSIMISTIC_WRITE)
        .ifPresent(line -> lifecycle.fail(line, task.publication().id(), reason));
  }
}
