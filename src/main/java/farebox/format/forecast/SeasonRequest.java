package farebox.format.forecast;

import farebox.engine.forecast.SeasonModel;
import farebox.engine.forecast.SeasonSettings;
import farebox.engine.forecast.response.Elasticities;
import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a demand model as they were typed; each may be empty.
 *
 * @param elasticity one number, or an early and a late one
 * @param holidays the code of a country or a region
 * @param marketShare in percent
 */
public record SeasonRequest(String elasticity, String holidays, String marketShare) {
  public static final SeasonRequest DEFAULTS = new SeasonRequest("", "", "");

  private static final int MAX_YEARS_BACK = 6;

  private static final Setting<List<Double>> ELASTICITY =
      Setting.numbers(
          "elasticity",
          "Elasticity",
          "At the usual price.",
          List.of(),
          Elasticities.MIN,
          Elasticities.MAX);

  /** Throws {@link InvalidInputException} if one of them is not valid, before any file is read. */
  public void check() {
    elasticities(elasticity);
    EstimateRequest.marketShare(marketShare);
    holidaysBetween(1, 0);
  }

  /** The settings for a history, with the holidays of its years and of those just ahead. */
  public SeasonSettings settings(SalesHistory history) {
    Sales sales = history.sales();
    int year = LocalDays.date(history.asOf()).getYear();
    int firstDay = IntStream.range(0, sales.size()).map(sales::travelDay).min().orElse(0);
    return new SeasonSettings(
        elasticities(elasticity),
        EstimateRequest.marketShare(marketShare),
        holidaysBetween(
            Math.max(year - MAX_YEARS_BACK, LocalDays.date(firstDay).getYear()),
            year + SeasonModel.YEARS_AHEAD));
  }

  private List<Event> holidaysBetween(int firstYear, int lastYear) {
    return holidays.isBlank()
        ? List.of()
        : new PublicHolidays(holidays).between(firstYear, lastYear);
  }

  /** Reads an analyst's own elasticity; null if none was typed. */
  public static @Nullable Elasticities elasticities(String typed) {
    if (typed.isBlank()) {
      return null;
    }
    return ELASTICITY
        .read(new SettingValue.Text(typed))
        .filter(numbers -> numbers.size() == 1 || numbers.size() == 2)
        .map(numbers -> new Elasticities(numbers.get(0), numbers.get(numbers.size() - 1)))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ELASTICITY.name(),
                    Wording.quoted(typed) + " is no valid elasticity.",
                    "Give one number from 0.1 to 10, such as 1.4, or an early and a late one, such as 1.8,0.9."));
  }
}
