package farebox.server.departure.page;

import farebox.engine.text.NumberText;
import farebox.server.departure.SolveRules;
import farebox.server.web.FormDocument;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Objects;

/** The fields of the template {@code departure/rules}, which two forms include. */
final class RulesForm {
  private static final double PERCENT = 100;

  private RulesForm() {}

  /** The fields as these rules fill them in. */
  static MultivaluedMap<String, String> filledFrom(SolveRules rules) {
    var fields = new MultivaluedHashMap<String, String>();
    fields.putSingle("resolve", Objects.requireNonNullElse(rules.resolve(), ""));
    fields.putSingle("timeZone", rules.timeZone().getId());
    fields.putSingle("updateLevel", rules.updateLevel() ? "on" : "");
    fields.putSingle("deviationLimit", NumberText.plain(rules.deviationLimit()));
    fields.putSingle("surgeMarkup", NumberText.plain(PERCENT * rules.surgeMarkup()));
    return fields;
  }

  static FormDocument addTo(FormDocument form) {
    return form.textOrEmpty("resolve", "Schedule")
        .text("timeZone", "Time zone")
        .checkbox("updateLevel", "Update the forecast's level")
        .number("deviationLimit", "Deviation limit")
        .percent("surgeMarkup", "Surge markup");
  }
}
