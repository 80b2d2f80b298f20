package farebox.server.line.page;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.controls.NightlyPolicy;
import farebox.engine.method.Description;
import farebox.engine.policy.Policy;
import farebox.engine.run.PolicyChoice;
import farebox.engine.text.NumberText;
import farebox.server.clock.CronWords;
import farebox.server.line.LineSettings;
import farebox.server.web.FormDocument;
import java.util.List;

/** A line's settings as they are typed. */
public record SettingsForm(FormDocument typed) {

  private static final String USUAL_LIMIT = "20";

  static SettingsForm of(LineSettings settings, PolicyChoice policy) {

    return new SettingsForm(
        new FormDocument()
            .fill("name", settings.name())
            .fill("daysOnSale", Integer.toString(settings.daysOnSale()))
            .fill("at", CronWords.toTimeOfDay(settings.schedule()))
            .fill("policy", policy.id())
            .fill(
                "mode",
                settings.shadow() ? "shadow" : settings.approveAbove() > 0 ? "approve" : "live")
            .fill(
                "limit",
                settings.approveAbove() > 0 ? percent(settings.approveAbove()) : USUAL_LIMIT)
            .fill(
                "cost", settings.vehicleCost() > 0 ? NumberText.plain(settings.vehicleCost()) : "")
            .fill("maxBeyondTried", percent(settings.maxBeyondTried()))
            .fill("maxChange", percent(settings.maxChange()))
            .fill("variation", percent(settings.variation()))
            .fill("elasticity", settings.elasticity())
            .fill("holidays", settings.holidays())
            .fill("marketShare", settings.marketShare()));
  }

  private static String percent(double share) {
    return NumberText.significant(100 * share, 6);
  }

  /** The fields of {@link LineSettings}, as its JSON body has them. */
  FormDocument declared() {
    typed.fill("schedule", CronWords.fromTimeOfDay(typed.value("at")));
    typed.fill("shadow", typed.value("mode").equals("shadow") ? "on" : "");
    typed.fill("approveAbove", typed.value("mode").equals("approve") ? typed.value("limit") : "0");
    typed.fill("vehicleCost", typed.value("cost").isBlank() ? "0" : typed.value("cost"));
    return typed
        .text("name", "Name")
        .number("daysOnSale", "Days on sale")
        .text("schedule", "Priced each day at")
        .checkbox("shadow", "Shadow mode")
        .percent("approveAbove", "Limit for approval")
        .number("vehicleCost", "Cost of running a vehicle")
        .percent("maxBeyondTried", "Beyond the fares tried")
        .percent("maxChange", "Change in a night")
        .percent("variation", "Nights with variation")
        .textOrEmpty("elasticity", "Elasticity")
        .textOrEmpty("holidays", "Public holidays")
        .textOrEmpty("marketShare", "Market share");
  }

  /**
   * Those that a line can be priced by. Whether one suits its demand shows only once that is
   * learnt.
   */
  public List<Description> policies() {
    return Catalogue.policies().stream()
        .map(Policy::description)
        .filter(each -> !each.id().endsWith(NightlyPolicy.SUFFIX))
        .toList();
  }
}
