package farebox.server.departure.page;

import farebox.engine.run.PolicyChoice;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.departure.Attention;
import farebox.server.departure.Departure;
import farebox.server.departure.DepartureSummary;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A departure in the words that the overview and its own page share. */
public record DepartureRow(Departure departure, Instant now) {
  private static final DateTimeFormatter LEAVES =
      DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm", Locale.US);

  /** Gives templates {@code departure.path}. */
  @TemplateExtension
  static String path(Departure departure) {
    return "/departures/" + departure.id();
  }

  public DepartureSummary summary() {
    return DepartureSummary.of(departure, now);
  }

  /** On the clocks of its own zone, as a timetable has it. */
  public String leaves() {
    return LEAVES.format(departure.time().departsAt().atZone(departure.rules().timeZone()));
  }

  public String policy() {
    PolicyChoice choice = departure.policy();
    return PolicyChoice.nameOf(choice.id(), choice.label());
  }

  public String revenue() {
    return Money.in(departure.revision().currency()).total(departure.sales().revenue());
  }

  public String load() {
    return NumberText.percent(departure.performance().expectedLoad());
  }

  public String status() {
    return switch (departure.status(now)) {
      case NOT_OPEN -> "Not open";
      case SOLVING -> "Solving";
      case DEPARTED -> "Departed";
      case FAILED, ON_SALE -> departure.attention().map(Attention::label).orElse("On sale");
    };
  }

  /** The status's class in the style sheet. */
  public String tone() {
    return switch (departure.status(now)) {
      case SOLVING -> "running";
      case NOT_OPEN, DEPARTED -> "";
      case FAILED, ON_SALE ->
          departure
              .attention()
              .map(reason -> reason.compareTo(Attention.FAILED) >= 0 ? "failed" : "warning")
              .orElse("done");
    };
  }

  public boolean isSolving() {
    return departure.isSolving(now);
  }

  public boolean hasLeft() {
    return departure.time().isOver(now);
  }
}
