package farebox.engine.forecast.pickup;

import java.time.LocalDate;
import java.util.List;

/**
 * How the forecast would have done on past mornings. An error is the sum of the absolute misses by
 * product and date, as a share of the seats sold.
 *
 * @param daysAhead how many travel dates each morning forecast
 * @param methods Farebox's first, and then the rules of thumb
 * @param inBand the share of outcomes that lay between low and high
 * @param days each travel date's seats, over all products
 */
public record BacktestResult(
    List<LocalDate> mornings, int daysAhead, List<Method> methods, double inBand, List<Day> days) {
  /** One way to forecast, with its error overall and for each week ahead. */
  public record Method(String name, double error, List<Double> errorByWeek) {}

  /** What a travel date had booked on its morning, what was expected, and what it sold. */
  public record Day(LocalDate date, double booked, double expected, double sold) {}

  /** Farebox's error over that of the best rule. */
  public double ratioToBestRule() {
    double best = methods.stream().skip(1).mapToDouble(Method::error).min().orElseThrow();
    return best == 0 ? 1 : methods.get(0).error() / best;
  }
}
