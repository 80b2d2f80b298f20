package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why an analyst should look at a departure, the least pressing reason first. */
public enum Attention {
  AHEAD("Ahead of forecast"),
  BEHIND("Behind forecast"),
  CROWDED("Passengers will stand"),
  SURGE("Surge"),
  FAILED("Solve failed"),
  OVERSOLD("Oversold");

  /** The half-width of the forecast's 95% prediction band, in standard deviations. */
  public static final double BAND = 1.96;

  private final String label;

  Attention(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
