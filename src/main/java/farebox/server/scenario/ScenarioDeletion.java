package farebox.server.scenario;

import farebox.server.web.HttpProblem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import org.hibernate.exception.ConstraintViolationException;

/**
 * Deletes a scenario. The schema's foreign keys say what goes with it, such as its runs, and what
 * prevents it, such as a departure.
 */
@ApplicationScoped
public class ScenarioDeletion {
  /** Fired within the transaction, for whatever names a scenario without a foreign key. */
  public record Deleted(long scenario) {}

  private final Event<Deleted> observers;

  ScenarioDeletion(Event<Deleted> observers) {
    this.observers = observers;
  }

  @Transactional
  void delete(long id) {
    try {
      if (StoredScenario.delete("id", id) == 0) {
        throw HttpProblem.notFound("scenario " + id);
      }
    } catch (ConstraintViolationException inUse) {
      throw HttpProblem.of(
              409,
              "in-use",
              "Seats were put on sale under this scenario, so it must be kept. Archive it instead.")
          .exception();
    }
    StoredNetwork.delete(
        "from StoredNetwork n where not exists (select 1 from Revision r where r.network = n)");
    observers.fire(new Deleted(id));
  }
}
