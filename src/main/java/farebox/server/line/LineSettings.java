package farebox.server.line;

import farebox.engine.model.InvalidInputException;
import farebox.engine.season.GuardRails;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import farebox.format.forecast.SeasonRequest;
import farebox.format.run.RunRequestJson;
import farebox.server.clock.Cron;
import java.util.List;
import java.util.function.Function;

/**
 * How a line is run.
 *
 * @param schedule a cron expression for its pricing
 * @param approveAbove the share by which a fare may move without approval; 0 for no limit
 * @param shadow whether its controls are only shown, and never go out
 * @param vehicleCost what one run of a relief vehicle or a coach costs; 0 if that is unknown
 * @param maxBeyondTried with the next two, its {@link GuardRails}
 * @param elasticity with the next two, its {@link SeasonRequest}
 */
public record LineSettings(
    String name,
    int daysOnSale,
    String schedule,
    double approveAbove,
    boolean shadow,
    double vehicleCost,
    double maxBeyondTried,
    double maxChange,
    double variation,
    String elasticity,
    String holidays,
    String marketShare) {

  public static final List<String> FIELDS =
      List.of(
          "name",
          "daysOnSale",
          "schedule",
          "approveAbove",
          "shadow",
          "vehicleCost",
          "maxBeyondTried",
          "maxChange",
          "variation",
          "elasticity",
          "holidays",
          "marketShare");

  public static final int MAX_DAYS = 730;
  private static final double MAX_SHARE = 100;

  /** The defaults, with a pricing at three each night. */
  public static LineSettings named(String name) {
    GuardRails rails = GuardRails.DEFAULTS;
    return new LineSettings(
        name,
        60,
        "0 3 * * *",
        0,
        false,
        0,
        rails.maxBeyondTried(),
        rails.maxChange(),
        rails.variation(),
        "",
        "",
        "");
  }

  /** These settings, with whichever the fields give in their place. */
  LineSettings changedBy(Fields fields) {
    String newName = fields.get("name").orElse("", RunRequestJson::name).strip();
    return new LineSettings(
        newName.isEmpty() ? name : newName,
        fields.get("daysOnSale").orElse(daysOnSale, days -> (int) days.whole(1, MAX_DAYS)),
        fields.get("schedule").orElse(schedule, Cron::expression),
        fields.get("approveAbove").orElse(approveAbove, LineSettings::share),
        fields.get("shadow").orElse(shadow, Value::flag),
        fields.get("vehicleCost").orElse(vehicleCost, cost -> cost.number(0, Limits.MAGNITUDE)),
        fields.get("maxBeyondTried").orElse(maxBeyondTried, LineSettings::share),
        fields.get("maxChange").orElse(maxChange, LineSettings::share),
        fields.get("variation").orElse(variation, share -> share.number(0, 1)),
        typed(fields.get("elasticity"), elasticity, text -> new SeasonRequest(text, "", "")),
        typed(fields.get("holidays"), holidays, text -> new SeasonRequest("", text, "")),
        typed(fields.get("marketShare"), marketShare, text -> new SeasonRequest("", "", text)));
  }

  private static double share(Value value) {
    return value.number(0, MAX_SHARE);
  }

  /** A setting of the demand model, which is written as on the command line. */
  private static String typed(Value value, String before, Function<String, SeasonRequest> alone) {
    if (!value.isPresent()) {
      return before;
    }
    String text =
        value.node() instanceof Node.Numeric
            ? NumberText.plain(value.number())
            : value.text().strip();
    try {
      alone.apply(text).check();
    } catch (InvalidInputException invalid) {
      invalid.faults().forEach(fault -> value.fault(fault.cause(), fault.remedy()));
    }
    return text;
  }

  public GuardRails rails() {
    return new GuardRails(maxBeyondTried, maxChange, variation);
  }

  public SeasonRequest model() {
    return new SeasonRequest(elasticity, holidays, marketShare);
  }
}
