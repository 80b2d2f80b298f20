package farebox.server.estimate.view;

import farebox.engine.forecast.SeasonReport;
import farebox.engine.forecast.pickup.BacktestResult;
import farebox.engine.text.NumberText;
import farebox.server.web.Query;
import org.jspecify.annotations.Nullable;

/**
 * What a demand model has learnt, with a view for each section of the template tag {@code learnt}.
 */
public record LearntView(SeasonReport report, Query query) {
  public String notesHeadline() {
    return "These sales leave " + NumberText.count(report.notes().size(), "question") + " open.";
  }

  public SeasonalityView calendar() {
    return new SeasonalityView(report, query);
  }

  public CurvesView curves() {
    return new CurvesView(report.curves(), query.number("journey", 0));
  }

  public ResponseView response() {
    return new ResponseView(report.response(), query.number("period", -1));
  }

  public @Nullable BacktestView backtest() {
    BacktestResult result = report.backtest();
    return result == null ? null : new BacktestView(result);
  }
}
