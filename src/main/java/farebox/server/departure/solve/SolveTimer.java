package farebox.server.departure.solve;

import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.server.clock.DueWork;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;

/** Queues a task for each stand-alone departure that has a solve due and no task yet. */
@Singleton
class SolveTimer implements DueWork {
  private static final String DUE =
      """
      select * from departure d
      where due_at <= ?1 and line_id is null
        and not exists (select from scheduled_tasks where task_name = ?2 and task_instance = cast(d.id as text))
      order by departs_at, id limit 500
      for update skip locked
      """;

  private final Departures departures;
  private final Clock clock;

  SolveTimer(Departures departures, Clock clock) {
    this.departures = departures;
    this.clock = clock;
  }

  @Override
  @Transactional
  public void startDue() {
    Departure.getSession()
        .createNativeQuery(DUE, Departure.class)
        .setParameter(1, clock.instant())
        .setParameter(2, Departures.SOLVE_TASK)
        .getResultList()
        .forEach(departure -> departures.enqueue(departure, Priority.MEDIUM));
  }
}
