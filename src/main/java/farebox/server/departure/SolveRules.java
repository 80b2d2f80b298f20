package farebox.server.departure;

import farebox.engine.text.NumberText;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import farebox.server.clock.Cron;
import farebox.server.clock.CronWords;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When and how a departure is solved again, beyond its policy's own checkpoints.
 *
 * @param resolve a cron expression
 * @param updateLevel whether a solve first scales the forecast to the sales so far
 * @param deviationLimit the standard deviations from the plan that call for a solve; 0 for never
 * @param surgeMarkup the share by which prices on surging legs rise until that solve ends
 */
@Embeddable
public record SolveRules(
    @Nullable String resolve,
    ZoneId timeZone,
    boolean updateLevel,
    double deviationLimit,
    double surgeMarkup) {

  public static final SolveRules DEFAULTS = new SolveRules(null, Cron.UTC, false, 4, 0);
  public static final List<String> FIELDS =
      List.of("resolve", "timeZone", "updateLevel", "deviationLimit", "surgeMarkup");

  private static final double WIDEST_LIMIT = 100;

  /** A line prices all its dates together, so its departure has no solves of its own. */
  static SolveRules ofLine(ZoneId zone) {
    return new SolveRules(null, zone, false, 0, 0);
  }

  /** These rules, with whichever the fields give in their place. An empty cron removes it. */
  public SolveRules changedBy(Fields fields) {
    Value cron = fields.get("resolve");
    return new SolveRules(
        cron.isPresent() ? cronOrNone(cron) : resolve,
        fields.get("timeZone").orElse(timeZone, Cron::zone),
        fields.get("updateLevel").orElse(updateLevel, Value::flag),
        fields.get("deviationLimit").orElse(deviationLimit, SolveRules::limit),
        fields.get("surgeMarkup").orElse(surgeMarkup, markup -> markup.number(0, 1)));
  }

  private static @Nullable String cronOrNone(Value cron) {
    return cron.node() instanceof Node.Text text && text.value().isBlank()
        ? null
        : Cron.expression(cron);
  }

  private static double limit(Value value) {
    double limit = value.number(0, WIDEST_LIMIT);
    if (limit > 0 && limit < 1) {
      value.fault("Chance alone would pass it all the time.", "Give 1 or more, or 0 for never.");
    }
    return limit;
  }

  @Nullable Instant scheduledAfter(Instant time) {
    return resolve == null ? null : new Cron(resolve, timeZone).after(time);
  }

  /** The rules in a sentence. */
  public String inWords() {
    List<String> parts = new ArrayList<>(List.of("Solved again at the policy's checkpoints"));
    if (resolve != null) {
      parts.add("on the schedule “%s” in %s".formatted(CronWords.cronInWords(resolve), timeZone));
    }
    if (deviationLimit > 0) {
      parts.add("when sales stray by " + NumberText.plain(deviationLimit) + " standard deviations");
    }
    return String.join(", and ", parts)
        + "."
        + (deviationLimit > 0 && surgeMarkup > 0
            ? " A surge raises prices by " + NumberText.percent(surgeMarkup) + " meanwhile."
            : "")
        + (updateLevel ? " The forecast's level follows the sales." : "");
  }
}
