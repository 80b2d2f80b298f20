package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a departure is solved. */
public enum SolveCause {
  FIRST("First solve"),
  SCHEDULE("On schedule"),
  CHECKPOINT("The policy's checkpoint"),
  REFRESH("Table refreshed"),
  REQUEST("On request"),
  SURGE("Sales far ahead"),
  SLUMP("Sales far behind"),
  OVERRIDE("After a change by hand"),
  UPLOAD("After an upload"),
  RETRY("Retry");

  private final String label;

  SolveCause(String label) {
    this.label = label;
  }

  /** Whether such a solve only carries the plan on, so that the expected sales stand. */
  public boolean isRoutine() {
    return this == CHECKPOINT || this == REFRESH;
  }

  public String label() {
    return label;
  }

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
