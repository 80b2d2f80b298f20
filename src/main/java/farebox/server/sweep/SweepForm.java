package farebox.server.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.SweepRequest;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.server.run.form.RunForm;
import farebox.server.web.TypedNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The New sweep form: the New run form, with a parameter and its values. Shares are in percent. */
public record SweepForm(RunForm run) {
  private static final String PARAMETER = "parameter";
  private static final int MIN_SUGGESTED = 10;

  /** A parameter that applies to the scenario, with the field of its values. */
  public record Option(
      Parameter parameter, boolean chosen, String key, String values, String unit) {}

  /** The form as it first appears. It shares a run's suggested replications among its values. */
  static SweepForm suggestedFor(CompiledScenario scenario) {
    RunForm run = RunForm.suggestedFor(scenario);
    int replications = Math.max(MIN_SUGGESTED, Integer.parseInt(run.value("replications")) / 2);
    run.typed().putSingle("replications", Integer.toString(replications));
    run.typed().putSingle(PARAMETER, Parameter.DEMAND.id());
    return new SweepForm(run);
  }

  /** The form as it was filled in for an earlier sweep. */
  static SweepForm repeating(CompiledScenario scenario, SweepState earlier) {
    Sweep sweep = earlier.sweep();
    RunForm run = RunForm.repeating(scenario, sweep.name(), sweep.request());
    run.typed().putSingle(PARAMETER, sweep.parameter().id());
    run.typed().putSingle(key(sweep.parameter()), written(sweep.parameter(), earlier.values()));
    return new SweepForm(run);
  }

  public List<Option> options() {
    return Arrays.stream(Parameter.values())
        .filter(parameter -> parameter.appliesTo(run.scenario()))
        .map(this::option)
        .toList();
  }

  private Option option(Parameter parameter) {
    String key = key(parameter);
    String unit =
        switch (parameter.unit()) {
          case FACTOR -> "times the scenario's";
          case MONEY -> "in " + run.scenario().source().currency();
          case SHARE -> "in %";
        };
    return new Option(
        parameter,
        parameter.id().equals(run.value(PARAMETER)),
        key,
        run.typed().containsKey(key)
            ? run.value(key)
            : written(parameter, parameter.suggestedValues(run.scenario())),
        unit);
  }

  /**
   * What the form asks for.
   *
   * @throws InvalidInputException with the faults of its fields
   */
  SweepRequest request() {
    Option chosen =
        options().stream()
            .filter(Option::chosen)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException("What to vary", "Nothing is chosen.", "Choose one."));
    Parameter parameter = chosen.parameter();
    List<Fault> faults = new ArrayList<>();
    List<Double> values =
        Pattern.compile("[,;]?\\s+|;")
            .splitAsStream(chosen.values())
            .filter(text -> !text.isEmpty())
            .map(text -> value(parameter, text, faults))
            .toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return new SweepRequest(parameter, values, run.request());
  }

  /** In a list, 1,5 may be one value or two, so a comma parts values only before a space. */
  private static double value(Parameter parameter, String text, List<Fault> faults) {
    if (text.contains(",")) {
      faults.add(
          new Fault(
              "Values",
              Wording.quoted(text) + " may be one value or several.",
              "Put a space between values, and write each as in 1500 or 1.5."));
      return 0;
    }
    var numbers = new TypedNumbers(field -> text, faults);
    return parameter.unit() == Parameter.Unit.SHARE
        ? numbers.share("values", "Values", 0, 1)
        : numbers.number("values", "Values", 0, Double.POSITIVE_INFINITY);
  }

  private static String key(Parameter parameter) {
    return "values." + parameter.id();
  }

  private static String written(Parameter parameter, List<Double> values) {
    return values.stream()
        .map(value -> NumberText.plain(value * shownPerUnit(parameter)))
        .collect(Collectors.joining(", "));
  }

  static double shownPerUnit(Parameter parameter) {
    return parameter.unit() == Parameter.Unit.SHARE ? 100 : 1;
  }
}
