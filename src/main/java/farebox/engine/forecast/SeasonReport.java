package farebox.engine.forecast;

import farebox.engine.forecast.pickup.BacktestResult;
import farebox.engine.forecast.response.Elasticity;
import farebox.engine.forecast.response.PriceResponse;
import farebox.engine.model.Fault;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SeasonModel} has learnt. Factors are on demand at the usual prices, with sell-outs
 * undone, and every band holds 80 %.
 *
 * @param week the busiest services, at most 200
 * @param year the time of year's factor, weekly from 1 January
 * @param levels each week of the history and of the dates on sale
 * @param curves the booking curve of all products, and then those of the busiest journeys
 * @param backtest null if it was not asked for, or the history is too short
 * @param notes what the history leaves open
 */
public record SeasonReport(
    Summary summary,
    List<Week> week,
    List<DatedFactor> year,
    List<DatedFactor> levels,
    List<EventEffect> events,
    List<BookingCurve> curves,
    Response response,
    @Nullable BacktestResult backtest,
    List<Fault> notes) {

  /**
   * The history in figures.
   *
   * @param departures services on dates, those still on sale included
   * @param seats sold, before cancellations
   * @param cancelled the share of past dates' seats that were given back
   * @param levelSpread how far a departure's demand differs from its forecast, as a share
   */
  public record Summary(
      LocalDate firstDate,
      LocalDate asOf,
      int services,
      int products,
      int departures,
      double seats,
      double meanParty,
      double cancelled,
      boolean hasOffers,
      double levelSpread) {}

  /**
   * A service's factors from Monday to Sunday, which average 1, and are 0 where it does not run.
   */
  public record Week(String service, List<Double> factors) {}

  public record DatedFactor(LocalDate date, double factor) {}

  /**
   * The factor of the events of one name.
   *
   * @param service empty for all
   * @param daysSeen its dates in the history; with none, the factor is only assumed
   * @param given whether the analyst gave the factor
   */
  public record EventEffect(
      String name,
      String service,
      int daysSeen,
      double factor,
      double low,
      double high,
      boolean given) {}

  /** How a journey's seats come in, earliest first. */
  public record BookingCurve(String name, List<CurvePoint> points) {}

  /**
   * The shares that have come by a time: of the seats sold, and of demand at an unchanging price.
   */
  public record CurvePoint(double daysBefore, double sold, double demand) {}

  /**
   * The response to price.
   *
   * @param stated whether the analyst gave the elasticity
   * @param fromData the share of it that comes from the sales, 0 to 1
   * @param periods earliest first
   */
  public record Response(boolean stated, double fromData, List<PeriodResponse> periods) {}

  /**
   * The response within one period.
   *
   * @param elasticity at the usual price of that period
   * @param lowestTried with {@code highestTried}, the multiples of the usual price within which 98
   *     % of the time on sale was spent
   * @param shares the sales at multiples of the usual price
   */
  public record PeriodResponse(
      double daysBefore,
      Elasticity elasticity,
      double lowestTried,
      double highestTried,
      List<PriceResponse.Share> shares) {}
}
