package farebox.format.scenario;

import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Period;
import farebox.engine.validation.Wording;
import java.util.Comparator;
import java.util.List;

/** Reads booking periods that are typed as the days before departure on which they start. */
public final class TypedPeriods {
  private static final int MAX_PERIODS = 400;
  private static final Setting<List<Double>> DAYS =
      Setting.numbers("periods", "Periods", "When each starts.", List.of(), 0.001, 3650);

  private TypedPeriods() {}

  /** Earliest first, in whichever order they were typed. */
  public static List<Period> read(String typed) {
    return DAYS
        .read(new SettingValue.Text(typed))
        .filter(days -> !days.isEmpty() && days.size() <= MAX_PERIODS)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    DAYS.name(),
                    Wording.quoted(typed) + " is no list of periods.",
                    "Give the days before departure on which each starts, above 0, such as 90, 21, 7; at most "
                        + MAX_PERIODS
                        + "."))
        .stream()
        .distinct()
        .sorted(Comparator.reverseOrder())
        .map(days -> new Period(days, null))
        .toList();
  }
}
