package farebox.engine.forecast.pickup;

import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.history.Timing;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The forecasts that analysts make in a spreadsheet, against which the backtest sets Farebox. */
enum RuleOfThumb {
  ADDITIVE_4("Additive pickup, 4 weeks", 4),
  ADDITIVE_8("Additive pickup, 8 weeks", 8),
  ADDITIVE_13("Additive pickup, 13 weeks", 13),
  MULTIPLICATIVE_8("Multiplicative pickup, 8 weeks", 8),
  LAST_YEAR("Last year, grown", 56);

  private static final int YEAR = 364;
  private static final int GROWTH_DAYS = 28;

  final String title;

  /** The weeks of history that it reads. */
  private final int weeks;

  RuleOfThumb(String title, int weeks) {
    this.title = title;
    this.weeks = weeks;
  }

  /** The shortest rule makes do with the weeks that there are. */
  boolean appliesFrom(Morning first) {
    return this == ADDITIVE_4
        || (first.day() >= 7 * weeks
            && (this != MULTIPLICATIVE_8 || first.sales().timing() != Timing.NONE));
  }

  /** By lead and product. */
  double[][] forecast(Morning morning, int days) {
    double[] growth = this == LAST_YEAR ? growth(morning) : new double[0];
    double[][] forecasts = new double[days][];
    for (int lead = 0; lead < days; lead++) {
      int day = morning.day() + lead;
      int latest = day - 7 * (lead / 7 + 1);
      int[] alike =
          this == LAST_YEAR
              ? new int[] {day - YEAR}
              : IntStream.range(0, weeks)
                  .map(week -> latest - 7 * week)
                  .filter(at -> at >= 0)
                  .toArray();
      double[] held = meanHeld(morning, new int[] {day}, lead);
      double[] before = meanHeld(morning, alike, lead);
      double[] after = meanHeld(morning, alike, -1);
      forecasts[lead] = new double[held.length];
      Arrays.setAll(
          forecasts[lead],
          at ->
              this == MULTIPLICATIVE_8 && before[at] > 0
                  ? held[at] * after[at] / before[at]
                  : Math.max(
                      0,
                      held[at] + (this == LAST_YEAR ? growth[at] : 1) * (after[at] - before[at])));
    }
    return forecasts;
  }

  private static double[] growth(Morning morning) {
    int[] recent = IntStream.range(morning.day() - GROWTH_DAYS, morning.day()).toArray();
    double[] now = meanHeld(morning, recent, -1);
    double[] then = meanHeld(morning, Arrays.stream(recent).map(day -> day - YEAR).toArray(), -1);
    Arrays.setAll(now, product -> then[product] == 0 ? 1 : now[product] / then[product]);
    return now;
  }

  /** Each product's mean seats on some days at a lead; at −1 they are final. */
  static double[] meanHeld(Morning morning, int[] days, int lead) {
    HistoryLog log = morning.log();
    double[] seats = new double[log.assortment().products().size()];
    for (int day : days) {
      for (int row : log.saleRows(day)) {
        if (morning.isHeld(row, day - lead)) {
          seats[log.product(row)] += (double) morning.sales().seats(row) / days.length;
        }
      }
    }
    return seats;
  }
}
