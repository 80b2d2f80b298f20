package farebox.engine.experiment;

import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Adds up a history's sales by departure. */
final class PastOutcomes {
  private static final int DAYS = 364;

  private PastOutcomes() {}

  /**
   * The last year's departures that earned something, net of cancellations. The forecast of each is
   * its service's mean, which tells only how large the service is.
   */
  static List<DepartureRevenue> of(SalesHistory history, Predicate<String> isTested) {
    LocalDate first = LocalDays.date(history.asOf()).minusDays(DAYS);
    int firstDay = LocalDays.day(first);
    Map<String, double[]> byService = new TreeMap<>();
    double[][] byItem =
        history.items().stream()
            .map(item -> byService.computeIfAbsent(item.service(), service -> new double[DAYS]))
            .toArray(double[][]::new);
    Sales sales = history.sales();
    for (int row = 0; row < sales.size(); row++) {
      int day = sales.travelDay(row) - firstDay;
      if (day >= 0 && day < DAYS && !sales.isCancelled(row) && sales.paid(row) > 0) {
        byItem[sales.item(row)][day] += sales.seats(row) * sales.paid(row);
      }
    }
    byService.keySet().removeIf(isTested.negate());
    List<DepartureRevenue> outcomes = new ArrayList<>();
    byService.forEach(
        (service, revenues) -> {
          double mean = Arrays.stream(revenues).filter(each -> each > 0).average().orElse(0);
          for (int day = 0; day < DAYS; day++) {
            if (revenues[day] > 0) {
              outcomes.add(new DepartureRevenue(service, first.plusDays(day), revenues[day], mean));
            }
          }
        });
    return outcomes;
  }
}
