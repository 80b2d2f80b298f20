package farebox.server.run;

import static java.util.stream.Collectors.joining;

import farebox.engine.model.Cancellations;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.simulation.Conditions;
import farebox.engine.sweep.Variation;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.job.JobStatus;
import farebox.server.scenario.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One of the things that settle a run's figures, in words. */
public record RunInput(String name, String value) {
  private static final String SWEPT = "Changed by a sweep";
  private static final String UNSWEPT = "Nothing";
  private static final String DEMAND = "Simulated demand";
  private static final String AS_FORECAST = "As forecast";

  /** Whether it makes the run differ from its scenario, which even a summary must say. */
  public boolean isWorthSaying() {
    return (name.equals(SWEPT) && !value.equals(UNSWEPT))
        || (name.equals(DEMAND) && !value.equals(AS_FORECAST));
  }

  /** Every run gives the same inputs in the same order. */
  public static List<RunInput> of(Run run) {
    Revision revision = run.revision();
    RunRequest request = run.request();
    Variation variation = run.variation();
    return List.of(
        new RunInput(
            "Scenario",
            "%s (no. %d, revision %d)"
                .formatted(revision.name(), revision.scenario().id(), revision.number())),
        new RunInput(
            "Network",
            "%s (no. %d)".formatted(revision.network().title(), revision.network().id())),
        new RunInput(
            SWEPT,
            variation == null ? UNSWEPT : wordsFor(variation, Money.in(revision.currency()))),
        new RunInput(
            "Expected customers",
            NumberText.whole(
                revision.customers()
                    * (variation == null || variation.parameter().isStress()
                        ? 1
                        : variation.customerFactor()))),
        new RunInput(
            "Policies", request.policies().stream().map(RunInput::policy).collect(joining("; "))),
        new RunInput(DEMAND, conditions(request.conditions(), Money.in(revision.currency()))),
        new RunInput(
            "Replications",
            (run.stopsWhenSure() && run.status() != JobStatus.DONE ? "At most " : "")
                + NumberText.whole(request.replications())),
        new RunInput("Seed", Long.toString(request.seed())),
        new RunInput(
            "Farebox version", Objects.requireNonNullElse(run.engineVersion(), NumberText.DASH)));
  }

  static String wordsFor(Variation variation, Money money) {
    return variation.parameter().title() + " " + valueOf(variation, money);
  }

  /** A sweep's value with its unit: 1.5×, ¥500 or 20%. */
  public static String valueOf(Variation variation, Money money) {
    return switch (variation.parameter().unit()) {
      case FACTOR -> NumberText.plain(variation.value()) + "×";
      case MONEY -> money.total(variation.value());
      case SHARE -> NumberText.plain(100 * variation.value()) + "%";
    };
  }

  private static String policy(PolicyChoice choice) {
    String settings =
        choice.settings().entries().stream()
            .map(entry -> entry.name() + " = " + entry.value().asText())
            .collect(joining(", "));
    return PolicyChoice.nameOf(choice.id(), choice.label())
        + (settings.isEmpty() ? "" : " (" + settings + ")");
  }

  private static String conditions(Conditions conditions, Money money) {
    List<String> parts = new ArrayList<>();
    parts.add(
        conditions.demandFactor() == 1
            ? AS_FORECAST
            : NumberText.finePercent(conditions.demandFactor()) + " of the forecast");
    if (conditions.demandShock() > 0) {
      parts.add("a shared shock of " + NumberText.finePercent(conditions.demandShock()));
    }
    if (conditions.forecastError() > 0) {
      parts.add("a forecast error of up to " + NumberText.finePercent(conditions.forecastError()));
    }
    if (conditions.evenRequests()) {
      parts.add("requests exactly as expected");
    }
    Cancellations cancellations = conditions.cancellations();
    if (cancellations != null) {
      parts.add(
          NumberText.finePercent(cancellations.share())
              + " cancel, for a fee of "
              + money.price(cancellations.fee()));
    }
    Conditions.Organiser organiser = conditions.organiser();
    if (organiser != null) {
      parts.add(
          "a group organiser buys %s of the demand for %s from %s and returns %s, for a fee of %s"
              .formatted(
                  NumberText.percent(organiser.factor()),
                  organiser.product(),
                  money.price(organiser.fromPrice()),
                  NumberText.percent(organiser.returnShare()),
                  money.price(organiser.fee())));
    }
    parts.addAll(reactions(conditions));
    return String.join("; ", parts);
  }

  private static List<String> reactions(Conditions conditions) {
    List<String> parts = new ArrayList<>();
    Conditions.RivalReaction rivals = conditions.rivalReaction();
    if (rivals != null) {
      parts.add(
          rivals.bestPrice()
              ? "rivals answer with their best price"
              : "rivals follow "
                  + NumberText.finePercent(rivals.follow())
                  + " of each price change");
    }
    if (conditions.splitShare() > 0) {
      parts.add(
          NumberText.finePercent(conditions.splitShare())
              + " split a ticket where that saves money");
    }
    return parts;
  }
}
