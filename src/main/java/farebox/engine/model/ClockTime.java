package farebox.engine.model;

import java.util.Locale;

/** Minutes since the start of the service day. A night train's times pass 24:00. */
public record ClockTime(int minutes) {

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
  }
}
