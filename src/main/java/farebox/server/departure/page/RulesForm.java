package farebox.server.departure.page;

import farebox.engine.text.NumberText;
import farebox.server.clock.CronWords;
import farebox.server.departure.SolveRules;
import farebox.server.web.FormDocument;
import java.util.Objects;

/** The fields of the template {@code departure/rules}, which two forms include. */
final class RulesForm {

  private RulesForm() {}

  /** The fields as these rules fill them in. */
  static FormDocument filledFrom(SolveRules rules) {
    return new FormDocument()
        .fill("at", CronWords.toTimeOfDay(Objects.requireNonNullElse(rules.resolve(), "")))
        .fill("timeZone", rules.timeZone().getId())
        .fill("updateLevel", rules.updateLevel() ? "on" : "")
        .fill("deviationLimit", NumberText.plain(rules.deviationLimit()))
        .fill("surgeMarkup", NumberText.plain(100 * rules.surgeMarkup()));
  }

  static FormDocument addTo(FormDocument form) {
    return form.fill("resolve", CronWords.fromTimeOfDay(form.value("at")))
        .textOrEmpty("resolve", "Solved each day at")
        .text("timeZone", "Time zone")
        .checkbox("updateLevel", "Update the forecast's level")
        .number("deviationLimit", "Deviation limit")
        .percent("surgeMarkup", "Surge markup");
  }
}
