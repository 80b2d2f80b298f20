package farebox.engine.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.forecast.SeasonSettings;
import farebox.engine.method.Settings;
import java.time.ZoneId;

/**
 * How a line is to be priced.
 *
 * @param policy an id in the catalogue
 * @param zone that of the timetable and of the history's times
 */
public record PricingRequest(
    String policy, Settings settings, GuardRails rails, SeasonSettings model, ZoneId zone) {

  /** The policy {@code auto}, with every default. */
  public static PricingRequest in(ZoneId zone) {
    return new PricingRequest(
        Catalogue.AUTO, Settings.DEFAULTS, GuardRails.DEFAULTS, SeasonSettings.DEFAULTS, zone);
  }

  public PricingRequest with(GuardRails other) {
    return new PricingRequest(policy, settings, other, model, zone);
  }

  public PricingRequest with(String otherPolicy, Settings itsSettings) {
    return new PricingRequest(otherPolicy, itsSettings, rails, model, zone);
  }
}
