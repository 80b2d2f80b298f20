package farebox.server.run.view;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.PolicyChoice;
import farebox.engine.validation.Wording;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run's gain is measured from. It changes no result, so it can be chosen again afterwards.
 *
 * @param label of one of the run's policies; null for the usual one
 * @param timesAYear how often the scenario runs in a year
 */
public record Baseline(@Nullable String label, int timesAYear) {
  public static final Baseline USUAL = new Baseline(null, 365);

  /** The policies that stand for how an operator sells today, the likeliest first. */
  public static final List<String> TODAYS_WAYS =
      List.of("current-prices", "load-steps", "bl-ed", Catalogue.BASELINE);

  private static final int MAX_TIMES_A_YEAR = 100_000;

  /**
   * This one, changed by a form's fields {@code baseline} and {@code timesAYear} unless they are
   * empty. Faults are left in the form.
   */
  public Baseline changedBy(FormDocument form) {
    FormField times = form.field("timesAYear", "Times a year");
    return new Baseline(
        form.value("baseline").isEmpty() ? label : form.value("baseline"),
        times.isBlank() ? timesAYear : (int) times.whole(1, MAX_TIMES_A_YEAR));
  }

  /** The label that it stands for among these policies. Fixed pricing is simulated in every run. */
  public String labelAmong(List<PolicyChoice> policies) {
    if (label != null) {
      return label;
    }
    return TODAYS_WAYS.stream()
        .flatMap(id -> policies.stream().filter(policy -> policy.id().equals(id)))
        .map(PolicyChoice::label)
        .findFirst()
        .orElse(Catalogue.BASELINE);
  }

  /** The labels that a baseline may have in a run of these policies. */
  public static List<String> choices(List<PolicyChoice> policies) {
    Stream<String> labels = policies.stream().map(PolicyChoice::label);
    return policies.stream().anyMatch(policy -> policy.id().equals(Catalogue.BASELINE))
        ? labels.toList()
        : Stream.concat(labels, Stream.of(Catalogue.BASELINE)).distinct().toList();
  }

  /** Throws {@link InvalidInputException} unless a run of these policies has it. */
  public Baseline checked(List<PolicyChoice> policies) {
    if (label != null && !choices(policies).contains(label)) {
      throw new InvalidInputException(
          "baseline",
          Wording.quoted(label) + " is not in this run.",
          "Choose from: " + String.join(", ", choices(policies)) + ".");
    }
    return this;
  }
}
