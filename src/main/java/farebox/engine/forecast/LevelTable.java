package farebox.engine.forecast;

import farebox.engine.model.Scenario;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * Each service's level on a run of dates. With the typical scenario it gives that of any of those
 * dates, so it can be stored in place of a {@link SeasonModel} and of the sales behind it.
 *
 * @param serviceOfProduct in the order of the network's products
 */
public record LevelTable(LocalDate firstDate, List<Integer> serviceOfProduct, List<Day> days) {
  /**
   * One date's levels.
   *
   * @param levels by service; 0 for one that does not run
   * @param spread the mean of the spreads of those that run
   */
  public record Day(List<Double> levels, double spread) {}

  public boolean hasService(LocalDate date) {
    return day(date).levels().stream().anyMatch(level -> level > 0);
  }

  /** The scenario of a date in the table, which is called by this name and the date. */
  public Scenario scenario(Scenario typical, String name, LocalDate date) {
    return scenario(new DatedScenarios(typical, name), date);
  }

  Scenario scenario(DatedScenarios scenarios, LocalDate date) {
    Day day = day(date);
    return scenarios.on(
        date, product -> day.levels().get(serviceOfProduct.get(product)), day.spread());
  }

  private Day day(LocalDate date) {
    return days.get(Math.toIntExact(ChronoUnit.DAYS.between(firstDate, date)));
  }
}
