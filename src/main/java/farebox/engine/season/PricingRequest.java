package farebox.engine.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.forecast.SeasonSettings;
import farebox.engine.method.Settings;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a line is to be priced.
 *
 * @param policy an id in the catalogue
 * @param zone that of the timetable and of the history's times
 * @param rules in the order in which they apply, as are the changes
 * @param baseline null unless a price test is running
 */
public record PricingRequest(
    String policy,
    Settings settings,
    GuardRails rails,
    SeasonSettings model,
    ZoneId zone,
    List<FareRule> rules,
    List<ServiceChange> changes,
    @Nullable BaselineArm baseline) {

  public PricingRequest {
    rules = List.copyOf(rules);
    changes = List.copyOf(changes);
  }

  /** A request without rules, changes or a price test. */
  public PricingRequest(
      String policy, Settings settings, GuardRails rails, SeasonSettings model, ZoneId zone) {
    this(policy, settings, rails, model, zone, List.of(), List.of(), null);
  }

  /** The policy {@code auto}, with every default. */
  public static PricingRequest in(ZoneId zone) {
    return new PricingRequest(
        Catalogue.AUTO, Settings.DEFAULTS, GuardRails.DEFAULTS, SeasonSettings.DEFAULTS, zone);
  }

  public PricingRequest with(GuardRails other) {
    return new PricingRequest(policy, settings, other, model, zone, rules, changes, baseline);
  }

  public PricingRequest with(String otherPolicy, Settings itsSettings) {
    return new PricingRequest(
        otherPolicy, itsSettings, rails, model, zone, rules, changes, baseline);
  }

  public PricingRequest withRules(List<FareRule> others) {
    return new PricingRequest(policy, settings, rails, model, zone, others, changes, baseline);
  }

  public PricingRequest withChanges(List<ServiceChange> others) {
    return new PricingRequest(policy, settings, rails, model, zone, rules, others, baseline);
  }

  public PricingRequest withBaseline(@Nullable BaselineArm other) {
    return new PricingRequest(policy, settings, rails, model, zone, rules, changes, other);
  }
}
