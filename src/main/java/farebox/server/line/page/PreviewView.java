package farebox.server.line.page;

import org.jspecify.annotations.Nullable;
import farebox.engine.text.NumberText;
import farebox.engine.season.RulePreview;
import farebox.server.web.Slice;
/** What a rule would do. */
public record PreviewView(LineFrame frame, RulePreview preview, int page) {

  private static final int ROWS_A_PAGE = 15;

  public String headline() {
    double change = preview.revenueChange();
    return preview.departures().isEmpty()
        ? "It changes nothing on the dates that are on sale."
        : "It touches %s on %s, and is expected to %s %s."
            .formatted(
                NumberText.count(preview.fareCount(), "fare"), NumberText.count(preview.departures().size(), "departure"),
                change < 0 ? "cost" : "gain", frame.money().brief(Math.abs(change)));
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
