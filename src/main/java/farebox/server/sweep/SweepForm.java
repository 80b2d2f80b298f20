package farebox.server.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.InvalidInputException;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.SweepRequest;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.server.run.form.RunForm;
import farebox.server.web.FormField;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The New sweep form: the New run form, with a parameter and its values. Shares are in percent. */
public record SweepForm(RunForm run) {
  private static final String PARAMETER = "parameter";
  private static final int MIN_SUGGESTED = 10;

  /** A parameter that applies to the scenario, with the field of its values. */
  public record Option(Parameter parameter, boolean chosen, FormField values, String unit) {}

  /** The form as it first appears. It shares a run's suggested replications among its values. */
  static SweepForm suggestedFor(CompiledScenario scenario) {
    RunForm run = RunForm.suggestedFor(scenario);
    int replications = Math.max(MIN_SUGGESTED, Integer.parseInt(run.value("replications")) / 2);
    run.typed().fill("replications", Integer.toString(replications));
    run.typed().fill(PARAMETER, Parameter.DEMAND.id());
    return new SweepForm(run);
  }

  /** The form as it was filled in for an earlier sweep. */
  static SweepForm repeating(CompiledScenario scenario, SweepState earlier) {
    Sweep sweep = earlier.sweep();
    RunForm run = RunForm.repeating(scenario, sweep.name(), sweep.request());
    run.typed().fill(PARAMETER, sweep.parameter().id());
    run.typed().fill(key(sweep.parameter()), written(sweep.parameter(), earlier.values()));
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
        run.typed()
            .field(key, "Values", written(parameter, parameter.suggestedValues(run.scenario()))),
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

    List<Double> values =
        Pattern.compile("[,;]?\\s+|;")
            .splitAsStream(chosen.values().text().strip())
            .filter(text -> !text.isEmpty())
            .map(text -> value(parameter, chosen.values().with(text)))
            .toList();

    return new SweepRequest(parameter, values, run.request());
  }

  /** In a list, 1,5 may be one value or two, so a comma parts values only before a space. */
  private static double value(Parameter parameter, FormField item) {
    if (item.text().contains(",")) {
      item.reject(
          Wording.quoted(item.text()) + " may be one value or several.",
          "Put a space between values, and write each as in 1500 or 1.5.");
    }
    return parameter.unit() == Parameter.Unit.SHARE
        ? item.share(0, 1)
        : item.number(0, Double.POSITIVE_INFINITY);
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
