package farebox.server.line.page;

import farebox.engine.history.Item;
import farebox.engine.history.RivalFare;
import farebox.engine.model.Cabin;
import farebox.engine.report.ServiceSales;
import farebox.engine.season.Alert;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Spelling;
import farebox.server.departure.override.OverrideSummary;
import farebox.server.web.LineChart;
import farebox.server.web.TrendChart;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One service on one date.
 *
 * @param outlook null once the date is over, or while it is not priced
 * @param unpublished why the newest fares are not those on sale; null if they are
 * @param reasons why the fares are what they are
 * @param overrides the analysts' changes to this date's fares, newest first
 */
public record DateView(
    LineFrame frame,
    LocalDate date,
    String service,
    List<String> services,
    ServiceSales sold,
    @Nullable ServiceOutlook outlook,
    @Nullable String unpublished,
    List<Fare> fares,
    List<RivalFare> rivals,
    List<LegLoad> legs,
    List<String> reasons,
    List<Alert> alerts,
    List<OverrideSummary> overrides,
    @Nullable TrendChart bookings,
    @Nullable LineChart faresSoFar) {

  /**
   * A product's row.
   *
   * @param price on sale now; null if it is closed, as is {@code proposed}, which the newest
   *     pricing gives
   * @param next what happens to it as the seats go
   * @param choices its list of fares, if it has one
   */
  public record Fare(
      Item item,
      int sold,
      @Nullable Double price,
      @Nullable Double proposed,
      String next,
      boolean pinned,
      boolean hasLeft,
      boolean soldOut,
      List<Double> choices) {

    public String journey() {
      return item.from()
          + " to "
          + item.to()
          + (item.cabin().equals(Cabin.STANDARD) ? "" : ", " + item.cabin());
    }
  }

  /** A leg's seats, in one cabin. The last two are null without an outlook. */
  public record LegLoad(
      String name,
      String departs,
      int seats,
      double sold,
      @Nullable Double expected,
      @Nullable Double bidPrice) {

    public double soldPercent() {
      return percent(sold);
    }

    public double expectedPercent() {
      return percent(Objects.requireNonNullElse(expected, sold));
    }

    private double percent(double passengers) {
      return seats == 0 ? 0 : Math.min(100, Math.rint(100 * passengers / seats));
    }
  }

  public boolean isOpen() {
    return outlook != null && fares.stream().anyMatch(fare -> !fare.hasLeft());
  }

  public boolean hasRivals() {
    return fares.stream().anyMatch(fare -> !rivalsOf(fare).isEmpty());
  }

  /** The latest fares of the rivals on a product's journey. */
  public List<RivalFare> rivalsOf(Fare fare) {
    BiPredicate<String, String> fits =
        (theirs, ours) ->
            theirs.isEmpty() || Spelling.unaccented(theirs).equals(Spelling.unaccented(ours));
    return rivals.stream()
        .filter(
            rival ->
                fits.test(rival.from(), fare.item().from())
                    && fits.test(rival.to(), fare.item().to()))
        .toList();
  }

  public String previous() {
    return frame.pageOf(date.minusDays(1), service);
  }

  public String next() {
    return frame.pageOf(date.plusDays(1), service);
  }

  public String path() {
    return frame.path() + "/dates/" + date;
  }

  public String headline() {
    String soFar = NumberText.count(sold.passengers(), "seat");
    if (outlook == null) {
      return date.isBefore(frame.today())
          ? "It sold %s, for %s.".formatted(soFar, frame.money().brief(sold.revenue()))
          : "It has sold " + soFar + ", and is not priced yet.";
    }
    return outlook.runs()
        ? "It has sold %s, and should end with %s, for %s."
            .formatted(
                soFar,
                NumberText.whole(Math.max(sold.passengers(), outlook.passengers())),
                frame.money().brief(Math.max(sold.revenue(), outlook.revenue())))
        : "It does not run on this date.";
  }
}
