package farebox.engine.season;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something about one service on one date that needs an analyst.
 *
 * @param stake roughly the money that it concerns, by which alerts are ordered
 * @param suggestion what to do about it. Where Farebox can do that, it is also a rule or a change
 */
public record Alert(
    Kind kind,
    String service,
    LocalDate date,
    double stake,
    String sentence,
    String suggestion,
    @Nullable FareRule rule,
    @Nullable ServiceChange change) {

  /** Whether Farebox can carry its suggestion out. */
  public boolean canBeFollowed() {
    return rule != null || change != null;
  }

  public enum Kind {
    OVERSOLD("Oversold"),
    CROWDED("Crowded"),
    TOO_CHEAP("Selling out too cheaply"),
    RUNNING_EMPTY("Running empty"),
    VEHICLE_MORE("Another vehicle would pay"),
    VEHICLE_LESS("A vehicle could stay in the depot");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }
}
