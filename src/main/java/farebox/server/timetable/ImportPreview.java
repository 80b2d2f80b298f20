package farebox.server.timetable;

import farebox.engine.model.ClockTime;
import farebox.engine.timetable.ServiceDay;
import farebox.engine.timetable.SizedMarket;
import farebox.engine.timetable.Trip;
import farebox.format.timetable.TimetableImport;
import java.util.List;

/** What an import would give, or gave. */
public record ImportPreview(
    TimetableImport.Summary day,
    List<String> trainTypes,
    List<LargeMarket> largestMarkets,
    boolean partlySearched) {
  private static final int MARKETS_SHOWN = 10;

  /** A priced market; its customers are those of a day, buyers or not. */
  public record LargeMarket(
      String from,
      String to,
      double km,
      int itineraries,
      int shortestTravelTime,
      double customers) {
    public String fastest() {
      return new ClockTime(shortestTravelTime).toString();
    }
  }

  static ImportPreview of(TimetableImport imported) {
    ServiceDay day = imported.day();
    return new ImportPreview(
        imported.summary(),
        day.timetable().trips().stream().map(Trip::trainType).distinct().sorted().toList(),
        day.ranked().stream()
            .filter(SizedMarket::priced)
            .limit(MARKETS_SHOWN)
            .map(
                sized ->
                    new LargeMarket(
                        sized.market().from(),
                        sized.market().to(),
                        sized.market().km(),
                        sized.market().itineraries().size(),
                        sized.market().shortestTravelTime(),
                        sized.customers()))
            .toList(),
        !day.isFullySearched());
  }
}
