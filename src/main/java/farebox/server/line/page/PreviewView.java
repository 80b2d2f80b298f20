package farebox.server.line.page;

import farebox.engine.season.RulePreview;
import farebox.server.web.Slice;
import org.jspecify.annotations.Nullable;

/** What a rule would do. */
public record PreviewView(LineFrame frame, RulePreview preview, int page) {

  private static final int ROWS_A_PAGE = 15;

  public String headline() {
    return preview.inWords(frame.money());
  }

  public Slice<RulePreview.Departure> rows() {
    return Slice.of(preview.departures(), page, ROWS_A_PAGE);
  }

  public String change(RulePreview.Departure departure) {
    double change = departure.revenueAfter() - departure.revenueBefore();
    return (change > 0 ? "+" : "") + frame.money().total(change);
  }

  public String fare(@Nullable Double price) {
    return price == null ? "closed" : frame.money().price(price);
  }
}
