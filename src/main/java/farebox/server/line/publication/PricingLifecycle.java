package farebox.server.line.publication;

import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.SolveCause;
import farebox.server.departure.solve.Solve;
import farebox.server.job.JobRecord;
import farebox.server.job.TaskQueues;
import farebox.server.line.Line;
import farebox.server.line.LineDate;
import farebox.server.line.LineDates;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Begins and ends a line's publications. The line must be locked. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PricingLifecycle {

  private final LineDates lineDates;
  private final Departures departures;
  private final LinePricing pricing;
  private final Publishing publishing;
  private final TaskQueues tasks;
  private final Clock clock;
  private final int datesPerShard;

  PricingLifecycle(
      LineDates lineDates,
      Departures departures,
      LinePricing pricing,
      Publishing publishing,
      TaskQueues tasks,
      Clock clock,
      @ConfigProperty(name = "farebox.lines.dates-per-shard") int datesPerShard) {
    this.lineDates = lineDates;
    this.departures = departures;
    this.pricing = pricing;
    this.publishing = publishing;
    this.tasks = tasks;
    this.clock = clock;
    this.datesPerShard = datesPerShard;
  }

  /** Whether a publication is under way. One whose input has changed since is dropped instead. */
  boolean goesOn(Line line) {
    Publication publication =
        Publication.<Publication>find("lineId = ?1 and finishedAt is null", line.id())
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .firstResult();
    if (publication != null && publication.inputVersion != line.inputVersion()) {
      publication.cancel(clock.instant());
      discardWork(publication);
    }
    return publication != null && publication.isUnderWay();
  }

  /** Begins pricing all dates if that is due, and otherwise those whose departures have asked. */
  void beginIfDue(Line line) {
    Instant now = clock.instant();
    LocalDate today = line.today(now);
    SolveCause cause = line.due(now).orElse(null);
    boolean whole = cause != null;
    String author = line.wantedBy();
    Map<LocalDate, LineDate> dates = new LinkedHashMap<>();
    for (Departure asking : asking(line, now)) {
      author = whole ? author : asking.schedule().wantedBy();
      SolveCause own = asking.schedule().takeRequest().orElse(SolveCause.REQUEST);
      cause = cause == null ? own : cause;
      dates.put(Objects.requireNonNull(asking.travelDate()), LineDate.of(asking));
    }
    if (whole) {
      line.startPricing(now);
      onSale(line, today).forEach(date -> dates.putIfAbsent(date.date(), date));
    }
    List<LineDate> ahead =
        dates.values().stream().filter(date -> !date.date().isBefore(today)).toList();
    if (cause != null && !ahead.isEmpty()) {
      List<PricingShard> shards = PricingShard.of(ahead, datesPerShard, whole);
      var publication =
          new Publication(line, cause, author, pricing.loggedVersion(line, now), shards, now);
      publication.persist();
      for (int shard = 0; shard < shards.size(); shard++) {
        // The first shard has the dates that asked, and those that leave soon.
        tasks.enqueue(
            PricingTask.NAME,
            publication.id() + "/" + shard,
            shard == 0 ? Priority.HIGH : Priority.MEDIUM);
      }
    }
  }

  private List<Departure> asking(Line line, Instant now) {
    return Departure.getSession()
        .createSelectionQuery(
            "select id from Departure where lineId = ?1 and schedule.dueAt <= ?2 order by travelDate",
            Long.class)
        .setParameter(1, line.id())
        .setParameter(2, now)
        .list()
        .stream()
        .map(departures::locked)
        .toList();
  }

  /** The days on sale, and any later date that has been on sale already. */
  private List<LineDate> onSale(Line line, LocalDate today) {
    LocalDate end = today.plusDays(line.settings().daysOnSale());
    Set<LocalDate> opened = PricedDates.onSale(line, line.version(), today).keySet();
    return lineDates.including(line, today.datesUntil(end)).tailMap(today).values().stream()
        .filter(date -> date.date().isBefore(end) || opened.contains(date.date()))
        .toList();
  }

  void failToBegin(Line line, String reason) {
    asking(line, clock.instant()).forEach(departure -> departure.schedule().takeRequest());
    line.startPricing(clock.instant());
    line.failPricing(reason, clock.instant());
  }

  /** Publishes a publication that has all its shards, unless it is outdated. */
  void finish(Line line, long id) {
    if (goesOn(line)) {
      JobRecord.lockUnderWay(Publication.class, id)
          .filter(Publication::hasAllShards)
          .ifPresent(
              publication -> {
                publishing.publishOrHold(line, publication);
                publication.succeed(clock.instant());
                if (publication.isWhole()) {
                  line.priced();
                  LineForecast.deleteBefore(publication);
                }
              });
    }
  }

  /** The last good controls stay on sale. */
  void fail(Line line, long id, String reason) {
    JobRecord.lockUnderWay(Publication.class, id)
        .ifPresent(
            publication -> {
              publication.fail(reason, clock.instant());
              discardWork(publication);
              line.failPricing(reason, clock.instant());
            });
  }

  private static void discardWork(Publication publication) {
    Solve.delete("publicationId", publication.id());
    LineForecast.delete("publicationId", publication.id());
  }
}
