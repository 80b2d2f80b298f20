package farebox.engine.forecast;

import farebox.engine.forecast.calendar.Almanac;
import farebox.engine.forecast.exposure.Bins;
import farebox.engine.forecast.exposure.DatedNetwork;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.Gap;
import farebox.engine.forecast.exposure.Gaps;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.forecast.exposure.ServiceDays;
import farebox.engine.forecast.response.LevelTerms;
import farebox.engine.forecast.response.LevelTerms.Grouping;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.InvalidInputException;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stages of a {@link SeasonModel}, each of which is fitted to those before it. */
record SeasonFit(
    HistoryLog log,
    Exposure exposure,
    ServiceDays serviceDays,
    PriceResponse response,
    DepartureLevels levels,
    RivalEffect rivals,
    SeasonSettings settings,
    Gaps gaps) {
  private static final int YEAR = 365;

  static SeasonFit of(
      SalesHistory history,
      @Nullable DatedNetwork network,
      SeasonSettings settings,
      Progress progress) {
    if (history.sales().size() == 0) {
      throw nothingSold();
    }
    var gaps = new Gaps();
    var log = new HistoryLog(history, network, settings.holidays());
    Exposure exposure = Exposure.of(log, bins(log), gaps, progress.part(0, 0.3));
    if (exposure.departures().stream().allMatch(departure -> departure.seats() == 0)) {
      throw nothingSold();
    }
    noteGaps(log, gaps);
    RivalEffect rivals =
        settings.rivalFares().isEmpty()
            ? RivalEffect.NONE
            : rivalEffect(log, exposure, settings, progress.part(0.3, 0.3));
    Almanac almanac = rivals.appliedTo(log.almanac());
    PriceResponse response =
        PriceResponse.fit(
            exposure,
            levelTerms(log, almanac),
            settings.elasticities(),
            gaps,
            progress.part(0.3, 0.8));
    return new SeasonFit(
        log,
        exposure,
        new ServiceDays(log, exposure),
        response,
        new DepartureLevels(log, almanac, exposure, response, progress.part(0.8, 1)),
        rivals,
        settings,
        gaps);
  }

  /** The rivals' fares are set against what a first fit without them leaves unexplained. */
  private static RivalEffect rivalEffect(
      HistoryLog log, Exposure exposure, SeasonSettings settings, Progress progress) {
    PriceResponse response =
        PriceResponse.fit(
            exposure,
            levelTerms(log, log.almanac()),
            settings.elasticities(),
            new Gaps(),
            progress);
    return RivalEffect.of(
        settings.rivalFares(),
        log,
        almanac -> new DepartureLevels(log, almanac, exposure, response, progress));
  }

  /** The share of the past dates' seats that were given back. */
  double cancelledShare() {
    double seats = 0;
    double cancelled = 0;
    for (int day = 0; day < log.span().today(); day++) {
      for (int row : log.saleRows(day)) {
        seats += log.history().sales().seats(row);
        cancelled += log.isCancelled(row) ? log.history().sales().seats(row) : 0;
      }
    }
    return cancelled / Math.max(1, seats);
  }

  private static InvalidInputException nothingSold() {
    return new InvalidInputException(
        "sales",
        "There is no sale to learn from before the time of the forecast.",
        "Check that time, and that the offers and events leave some days on sale.");
  }

  private static Bins bins(HistoryLog log) {
    Timing timing = log.history().sales().timing();
    return timing == Timing.NONE
        ? Bins.single(log.span().horizon())
        : Bins.within(log.span().horizon(), timing == Timing.DATE ? 1 : 0, List.of());
  }

  private static void noteGaps(HistoryLog log, Gaps gaps) {
    if (log.history().sales().timing() == Timing.NONE) {
      gaps.add(Gap.NO_BOOKING_TIMES);
    }
    if (log.span().today() < YEAR) {
      gaps.add(Gap.SHORT_HISTORY);
    }
    if (log.history().asOf() - log.span().until() >= 2) {
      gaps.add(Gap.ENDS_EARLY);
    }
  }

  /** These stand in for the calendar, which can only be fitted once prices are accounted for. */
  private static LevelTerms levelTerms(HistoryLog log, Almanac almanac) {
    List<String> services = log.assortment().services();
    List<Grouping> groupings = new ArrayList<>();
    groupings.add(
        new Grouping(7 * services.size(), each -> 7 * each.service() + log.weekday(each.day())));
    groupings.add(new Grouping(log.dayCount() / 14 + 1, each -> each.day() / 14));
    if (services.size() > 1) {
      groupings.add(new Grouping(log.dayCount(), ObservedDeparture::day));
    }
    return new LevelTerms(
        groupings, each -> almanac.givenFactor(each.day(), services.get(each.service())));
  }
}
