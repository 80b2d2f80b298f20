package farebox.engine.history;

import farebox.engine.text.DateText;
import farebox.engine.text.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * Days on which demand is unusual. Events of one name share an effect.
 *
 * @param lastDay inclusive
 * @param service the only service that it touches; null for all
 * @param factor what demand is multiplied by, and 0 for no service; null if it is to be learnt
 * @param excluded whether the days are left out of the fit
 */
public record Event(
    String name,
    int firstDay,
    int lastDay,
    @Nullable String service,
    @Nullable Double factor,
    boolean excluded) {

  /** One day for all services, with an effect that is to be learnt. */
  public static Event on(int day, String name) {
    return new Event(name, day, day, null, null, false);
  }

  public Event named(String other) {
    return new Event(other, firstDay, lastDay, service, factor, excluded);
  }

  /** The event as a sentence. */
  public String inWords() {
    String dates =
        firstDay == lastDay
            ? " on " + DateText.of(LocalDays.date(firstDay))
            : " from "
                + DateText.of(LocalDays.date(firstDay))
                + " to "
                + DateText.of(LocalDays.date(lastDay));
    String effect =
        factor == null
            ? ""
            : factor == 0
                ? ", without service"
                : ", with " + NumberText.percent(factor) + " of the usual demand";
    return name
        + dates
        + (service == null ? "" : " for " + service)
        + effect
        + (excluded ? ", left out of the fit." : ".");
  }
}
