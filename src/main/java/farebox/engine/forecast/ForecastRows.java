package farebox.engine.forecast;

import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.pickup.PickupModel;
import farebox.engine.forecast.pickup.SeatForecast;
import farebox.engine.history.Item;
import farebox.engine.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Names the forecasts of final seats as the export named their products. */
final class ForecastRows {
  /** What has sold for a travel date within this many days is listed, even if withdrawn. */
  private static final int LATELY = 91;

  private ForecastRows() {}

  static List<ForecastRow> of(SeasonFit fit, int firstDay, int days, Progress progress) {
    HistoryLog log = fit.log();
    int today = log.span().today();
    var model =
        new PickupModel(
            log,
            fit.rivals().appliedTo(log.almanac()),
            fit.serviceDays(),
            today,
            firstDay + days - today,
            progress);
    Map<Integer, Item> items = soldLately(log);
    List<ForecastRow> rows = new ArrayList<>();
    for (int day = firstDay; day < firstDay + days; day++) {
      LocalDate date = LocalDate.ofEpochDay((long) log.span().firstDay() + day);
      List<SeatForecast> forecasts = model.forecast(day);
      items.forEach((product, item) -> rows.add(row(date, item, forecasts.get(product))));
    }
    return rows;
  }

  private static Map<Integer, Item> soldLately(HistoryLog log) {
    Item[] items = new Item[log.assortment().products().size()];
    int today = log.span().today();
    for (int day = 0; day < log.dayCount(); day++) {
      for (int row : log.saleRows(day)) {
        int product = log.product(row);
        if (day >= today - LATELY || log.isForSale(product, today)) {
          items[product] = log.history().items().get(log.history().sales().item(row));
        }
      }
    }
    Map<Integer, Item> sold = new TreeMap<>();
    for (int product = 0; product < items.length; product++) {
      if (items[product] != null) {
        sold.put(product, items[product]);
      }
    }
    return sold;
  }

  private static ForecastRow row(LocalDate date, Item item, SeatForecast seats) {
    return new ForecastRow(
        date,
        item.product(),
        item.service(),
        item.from(),
        item.to(),
        item.cabin(),
        seats.booked(),
        tenths(seats.expected()),
        tenths(seats.low()),
        tenths(seats.high()));
  }

  private static double tenths(double seats) {
    return Math.rint(10 * seats) / 10;
  }
}
