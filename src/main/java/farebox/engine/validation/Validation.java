package farebox.engine.validation;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * All that is wrong with a scenario, and all that is merely odd. The engine may assume a scenario
 * without faults.
 */
public record Validation(List<Finding> faults, List<Finding> warnings) {

  /** How far a sum may be from what it should be. */
  public static final double TOLERANCE = 1e-6;

  public Validation {
    faults = List.copyOf(faults);
    warnings = List.copyOf(warnings);
  }

  public static Validation of(Scenario scenario) {
    Checks checks = new Checks();
    checkHeading(scenario, checks);
    Ids<Product> products = NetworkChecks.check(scenario.network(), checks);
    new ForecastChecks(scenario, products, checks).check();
    return checks.result();
  }

  /** Returns the scenario, or throws {@link InvalidInputException} with its faults. */
  public static Scenario require(Scenario scenario) {
    List<Finding> faults = of(scenario).faults();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(listed(faults, Finding::toFault));
    }
    return scenario;
  }

  /** What keeps a text from serving as the name of something else, such as a run. */
  public static List<Finding> ofText(String name) {
    Checks checks = new Checks();
    checks.text(FieldPath.ROOT, name, Limits.NAME_LENGTH);
    return checks.result().faults();
  }

  /** As many findings as a person could read, each given its place, and a count of the rest. */
  public static <T> List<Fault> listed(List<T> findings, Function<T, Fault> place) {
    Stream<Fault> first = findings.stream().limit(Limits.LISTED_FAULTS).map(place);
    int rest = findings.size() - Limits.LISTED_FAULTS;
    if (rest <= 0) {
      return first.toList();
    }
    String cause = "The list leaves out " + NumberText.count(rest, "more finding") + ".";
    Fault more = new Fault("elsewhere", cause, "Mend those above first.");
    return Stream.concat(first, Stream.of(more)).toList();
  }

  private static void checkHeading(Scenario scenario, Checks checks) {
    checks.name(FieldPath.ROOT.field("name"), scenario.name());
    String description = scenario.description();
    if (description != null) {
      checks.text(FieldPath.ROOT.field("description"), description, Limits.DESCRIPTION_LENGTH);
    }
    try {
      Currency.getInstance(scenario.currency());
    } catch (IllegalArgumentException unknown) {
      checks.fault(
          FieldPath.ROOT.field("currency"),
          Wording.quoted(scenario.currency()) + " is no currency code.",
          "Give an ISO 4217 code in capitals, such as EUR, USD or JPY.");
    }
  }
}
