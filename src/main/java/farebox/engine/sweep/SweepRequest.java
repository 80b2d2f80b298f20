package farebox.engine.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Setting;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.RunRequest;
import farebox.engine.simulation.Conditions;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One run, to be made at each value of a parameter. All have the same seed, so a curve shows the
 * parameter's effect rather than fresh luck.
 *
 * @param values empty for those that the parameter suggests
 */
public record SweepRequest(Parameter parameter, List<Double> values, RunRequest run) {
  public static final int MAX_VALUES = 50;
  private static final double MIN_FACTOR = 0.01;

  public SweepRequest {
    values = List.copyOf(values);
  }

  /** Each value once, the lowest first. */
  public List<Variation> variations(CompiledScenario scenario) {
    return (values.isEmpty() ? parameter.suggestedValues(scenario) : values)
        .stream()
            .map(value -> value == 0 ? 0.0 : value)
            .distinct()
            .sorted()
            .map(value -> new Variation(parameter, value))
            .toList();
  }

  /** Everything that keeps this sweep from running on a scenario. */
  public List<Fault> faults(CompiledScenario scenario) {
    List<Fault> faults = new ArrayList<>(run.faults(scenario));
    Optional<String> lacking = parameter.lacking(scenario);
    if (lacking.isPresent()) {
      faults.add(
          new Fault(
              "parameter",
              parameter.title() + " needs " + lacking.get() + ".",
              parameter.unit() == Parameter.Unit.MONEY
                  ? "Vary the capacity instead."
                  : "Vary something else."));
      return faults;
    }
    List<Variation> variations = variations(scenario);
    if (variations.size() < 2 || variations.size() > MAX_VALUES) {
      faults.add(
          new Fault(
              "values",
              "The sweep has " + NumberText.count(variations.size(), "different value") + ".",
              "Give from 2 to " + MAX_VALUES + "."));
    }
    variations.forEach(variation -> checkRange(variation.value(), faults));
    if (faults.isEmpty()) {
      // A scenario's limits are monotone in the value, so checking both ends covers all values.
      checkOutcome(variations.get(0), scenario, faults);
      checkOutcome(variations.get(variations.size() - 1), scenario, faults);
    }
    return faults;
  }

  private void checkRange(double value, List<Fault> faults) {
    double least = parameter.unit() == Parameter.Unit.FACTOR ? MIN_FACTOR : 0;
    double most =
        switch (parameter.unit()) {
          case FACTOR -> Conditions.MAX_FACTOR;
          case SHARE -> parameter == Parameter.FORECAST_ERROR ? Conditions.MAX_FORECAST_ERROR : 1;
          case MONEY -> Limits.MAGNITUDE;
        };
    if (!(value >= least && value <= most)) {
      faults.add(
          new Fault(
              "values",
              NumberText.plain(value) + " is out of range.",
              "Give numbers " + Setting.range(least, most) + "."));
    }
  }

  private void checkOutcome(Variation variation, CompiledScenario scenario, List<Fault> faults) {
    List<Fault> found;
    try {
      found = variation.request(run).faults(variation.scenario(scenario));
    } catch (InvalidInputException e) {
      found = e.faults();
    }
    if (!found.isEmpty()) {
      Fault first = found.get(0);
      faults.add(
          new Fault(
              "values",
              "At %s, %s: %s"
                  .formatted(NumberText.plain(variation.value()), first.place(), first.cause()),
              "Leave that value out, or mend the cause."));
    }
  }
}
