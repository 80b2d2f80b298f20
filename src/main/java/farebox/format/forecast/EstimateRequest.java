package farebox.format.forecast;

import farebox.engine.forecast.EstimateSettings;
import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.scenario.TypedPeriods;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings of an estimate as they were typed; each may be empty. */
public record EstimateRequest(String name, String marketShare, String periods) {
  private static final Setting<Double> SHARE =
      Setting.number("marketShare", "Market share", "In percent.", 50, 1, 99);

  /** Throws {@link InvalidInputException} if one of them is not valid. */
  public EstimateSettings settings() {
    Validation.ofText(name).stream()
        .findFirst()
        .ifPresent(
            fault -> {
              throw new InvalidInputException("name", fault.cause(), fault.remedy());
            });
    return new EstimateSettings(
        name.strip(),
        marketShare(marketShare),
        periods.isBlank() ? List.of() : TypedPeriods.read(periods),
        null);
  }

  /** Reads a percentage as a share; null if none was typed. */
  static @Nullable Double marketShare(String marketShare) {
    if (marketShare.isBlank()) {
      return null;
    }
    return SHARE
        .read(new SettingValue.Text(marketShare.replace("%", "").replace(',', '.')))
        .map(percent -> percent / 100)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    SHARE.name(),
                    Wording.quoted(marketShare) + " is no valid percentage.",
                    "Give " + SHARE.expects() + ", such as 35 for 35%."));
  }
}
