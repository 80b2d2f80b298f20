package farebox.engine.timetable;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way from one station to another: direct, or with one change. Times are in minutes. */
public record Itinerary(Stage first, @Nullable Stage second) {
  public List<Stage> stages() {
    return second == null ? List.of(first) : List.of(first, second);
  }

  public int destination() {
    return last().end().station();
  }

  public int departs() {
    return first.start().departs();
  }

  public int arrives() {
    return last().end().arrives();
  }

  /** From departure to arrival, the wait included. */
  public int travelTime() {
    return arrives() - departs();
  }

  public int waitingTime() {
    return second == null ? 0 : second.start().departs() - first.end().arrives();
  }

  public int changes() {
    return second == null ? 0 : 1;
  }

  public double km() {
    return first.km() + (second == null ? 0 : second.km());
  }

  /** Whether a direct itinerary of the market is on one of these trains, and at least as good. */
  boolean gainsNothingOver(Itinerary direct) {
    String train = direct.first.trip().name();
    return direct.departs() >= departs()
        && direct.arrives() <= arrives()
        && (train.equals(first.trip().name()) || train.equals(last().trip().name()));
  }

  int legCount() {
    return first.lastCall()
        - first.firstCall()
        + (second == null ? 0 : second.lastCall() - second.firstCall());
  }

  private Stage last() {
    return second == null ? first : second;
  }
}
