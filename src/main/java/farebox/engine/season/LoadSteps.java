package farebox.engine.season;

import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.policy.baseline.LoadStepsPolicy;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rule of the policy {@code load-steps} that comes closest to the prices an operator's
 * customers paid. Each step's load and days are those that misplace the fewest sales.
 *
 * @param rise the size of a step for products without a list of fares
 * @param explained the share of the sales that paid just what the rule would have charged
 */
public record LoadSteps(List<Double> loads, List<Double> days, double rise, double explained) {

  /**
   * Reads the rule off a history of the sales of a scenario's network.
   *
   * @throws InvalidInputException if the sales have no times of booking, or none paid a fare
   */
  public static LoadSteps read(Scenario scenario, SalesHistory history) {
    if (history.sales().timing() == Timing.NONE) {
      throw new InvalidInputException(
          "sales",
          "They do not say when seats were booked, so the load that each met is unknown.",
          "Add a column Booked at.");
    }
    var paid = new StepsPaid(scenario, history);
    if (paid.size() == 0) {
      throw new InvalidInputException(
          "sales",
          "None paid one of its product's fares.",
          "Add a column Price or Amount, and check the scenario's fares.");
    }
    List<Double> loads = new ArrayList<>();
    List<Double> days = new ArrayList<>();
    for (int step = paid.topStep(); step > 0; step--) {
      // Whatever reaches a step has reached those below it, whether or not a sale shows that.
      StepThresholds found = StepThresholds.fit(paid, step);
      if (found.load() <= 1 || !loads.isEmpty()) {
        loads.add(0, Math.min(found.load(), loads.isEmpty() ? 1 : loads.get(0)));
      }
      if (found.days() > 0 || !days.isEmpty()) {
        days.add(0, Math.max(found.days(), days.isEmpty() ? 0 : days.get(0)));
      }
    }
    long right =
        IntStream.range(0, paid.size())
            .filter(
                sale ->
                    paid.agrees(sale, stepAt(loads, days, paid.load(sale), paid.daysLeft(sale))))
            .count();
    return new LoadSteps(
        List.copyOf(loads), List.copyOf(days), paid.rise(), (double) right / paid.size());
  }

  private static int stepAt(List<Double> loads, List<Double> days, double load, double daysLeft) {
    return (int)
        Math.max(
            loads.stream().filter(step -> load >= step).count(),
            days.stream().filter(step -> daysLeft <= step).count());
  }

  /** The policy's settings for this rule. */
  public Settings settings() {
    return Settings.DEFAULTS
        .with(LoadStepsPolicy.LOADS.name(), new SettingValue.Series(loads))
        .with(LoadStepsPolicy.DAYS.name(), new SettingValue.Series(days))
        .with(LoadStepsPolicy.RISE.name(), new SettingValue.Scalar(rise));
  }

  public String inWords() {
    List<String> when = new ArrayList<>();
    if (!loads.isEmpty()) {
      when.add(
          "at loads of "
              + loads.stream().map(NumberText::percent).collect(Collectors.joining(", ")));
    }
    if (!days.isEmpty()) {
      when.add(
          "with "
              + days.stream().map(NumberText::plain).collect(Collectors.joining(", "))
              + " days to go");
    }
    return (when.isEmpty() ? "Fares never step up" : "Fares step up " + String.join(", and ", when))
        + ". That explains "
        + NumberText.percent(explained)
        + " of the prices paid.";
  }
}
