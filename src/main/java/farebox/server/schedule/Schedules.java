package farebox.server.schedule;

import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.format.document.Fields;
import farebox.format.document.Value;
import farebox.server.account.Author;
import farebox.server.clock.Cron;
import farebox.server.clock.DueWork;
import farebox.server.database.Outage;
import farebox.server.job.Failures;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HomeNotices;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the schedules, and submits each one's run when it falls due. */
@ApplicationScoped
class Schedules implements DueWork, HomeNotices {
  private static final List<String> FIELDS = List.of("run", "cron", "timeZone");

  private final Runs runs;
  private final Scenarios scenarios;
  private final Clock clock;

  Schedules(Runs runs, Scenarios scenarios, Clock clock) {
    this.runs = runs;
    this.scenarios = scenarios;
    this.clock = clock;
  }

  /** The run to repeat, and when. */
  record Request(long run, Cron times) {

    static Request read(Value value) {
      Fields fields = value.fields(FIELDS);
      return new Request(
          fields.get("run").id(),
          new Cron(
              Cron.expression(fields.get("cron")),
              fields.get("timeZone").orElse(Cron.UTC, Cron::zone)));
    }
  }

  @Transactional
  RunSchedule create(Request asked) {
    Run model = runs.find(asked.run());
    if (model.sweep() != null) {
      throw new InvalidInputException(
          "run", "It is part of a sweep, which changed its scenario.", "Name a run of its own.");
    }
    var schedule = new RunSchedule(model, asked.times(), Author.current(), clock.instant());
    schedule.persist();
    return schedule;
  }

  RunSchedule find(long id) {
    return RunSchedule.<RunSchedule>findByIdOptional(id)
        .orElseThrow(() -> HttpProblem.notFound("schedule " + id));
  }

  @Transactional
  void delete(long id) {
    find(id).delete();
  }

  PanacheQuery<RunSchedule> before(long id) {
    return RunSchedule.find("id < ?1 order by id desc", id);
  }

  @Override
  public List<Notice> notices() {
    long skipped = RunSchedule.count("failure is not null");
    return skipped == 0
        ? List.of()
        : List.of(
            new Notice(
                NumberText.count(skipped, "schedule") + " started no run when last due.",
                "/schedules"));
  }

  @Override
  public void startDue() {
    Instant now = clock.instant();
    List<RunSchedule> due =
        QuarkusTransaction.requiringNew().call(() -> RunSchedule.list("nextRunAt <= ?1", now));
    for (RunSchedule schedule : due) {
      try {
        ifStillDue(schedule.id(), now, locked -> start(locked, now));
      } catch (RuntimeException | VirtualMachineError failure) {
        if (Outage.isTransient(failure)) {
          throw failure;
        }
        // If it stayed due, it would fail each second and hold up the schedules after it.
        String reason = Failures.reasonFor("Schedule " + schedule.id(), failure);
        ifStillDue(schedule.id(), now, locked -> locked.skipped(reason, now));
      }
    }
  }

  /** Another process may have come first. */
  private static void ifStillDue(long id, Instant now, Consumer<RunSchedule> step) {
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                RunSchedule.<RunSchedule>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                    .filter(schedule -> !schedule.nextRunAt.isAfter(now))
                    .ifPresent(step));
  }

  private void start(RunSchedule schedule, Instant now) {

    Long last = schedule.lastRunId;
    if (last != null && runs.find(last).isUnderWay()) {
      schedule.skipped("Its last run had not ended.", now);
    } else if (scenarios.revision(schedule.scenarioId, null).scenario().isArchived()) {
      schedule.skipped("Its scenario is archived.", now);
    } else {
      Run run =
          runs.submitFor(
              schedule.createdBy, schedule.scenarioId, null, schedule.name, schedule.request());
      runs.setBaseline(run.id(), schedule.baseline());
      schedule.started(run, now);
    }
  }
}
