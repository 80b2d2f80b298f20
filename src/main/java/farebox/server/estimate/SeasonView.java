package farebox.server.estimate;

import farebox.engine.forecast.SeasonReport;
import farebox.engine.text.DateText;
import farebox.engine.text.NumberText;
import farebox.server.estimate.view.ForecastView;
import farebox.server.estimate.view.LearntView;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of an estimate from a sales export: its head, the forecast, and what was learnt. */
public record SeasonView(SeasonEstimate estimate, ForecastView forecast, LearntView learnt) {
  /** A link to a scenario that was saved. */
  public record SavedLink(String text, long scenario) {}

  public SeasonReport.Summary summary() {
    return estimate.season().summary();
  }

  public String verdict() {
    return "Farebox has learnt from %s sold on %s since %s."
        .formatted(
            NumberText.count(summary().seats(), "seat"),
            NumberText.count(summary().departures(), "departure"),
            DateText.of(summary().firstDate()));
  }

  public String asOf() {
    return "%s, %tR %s"
        .formatted(
            DateText.of(estimate.asOf().toLocalDate()), estimate.asOf(), estimate.timeZone());
  }

  /** The date that the form for saving starts with. */
  public LocalDate tomorrow() {
    return summary().asOf().plusDays(1);
  }

  public List<SavedLink> saved() {
    return estimate.saved().stream()
        .map(each -> new SavedLink(dateOrTypical(each.date()), each.scenario()))
        .toList();
  }

  private static String dateOrTypical(@Nullable LocalDate date) {
    return date == null ? "the typical departure" : DateText.written(date, "EEE d MMM yyyy");
  }
}
