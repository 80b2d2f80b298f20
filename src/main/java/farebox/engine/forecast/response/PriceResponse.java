package farebox.engine.forecast.response;

import static farebox.engine.forecast.response.ElasticitySurface.COEFFICIENTS;

import farebox.engine.forecast.exposure.Bins;
import farebox.engine.forecast.exposure.Exposure;
import farebox.engine.forecast.exposure.Gap;
import farebox.engine.forecast.exposure.Gaps;
import farebox.engine.forecast.exposure.ObservedDeparture;
import farebox.engine.work.Progress;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Fitted booking curves and their response to price. Level 1 is that of the mean departure. */
public final class PriceResponse {
  /** The normal quantile of a band that holds 80 %. */
  public static final double BAND = 1.2816;

  /** Where the sales say less than this of an elasticity, it is mostly assumed. */
  public static final double MOSTLY_ASSUMED = 0.5;

  /**
   * An elasticity so low at the usual prices, for such a share of sales, is a fault in the data.
   */
  private static final double NO_RESPONSE = 0.25;

  private static final double NO_RESPONSE_SHARE = 0.2;

  private static final double WEAK_DEVIATION = 0.5;

  /**
   * The error in the elasticity's height that no amount of data removes, as measured on synthetic
   * operators: from the model's form, and from fares that had to be predicted.
   */
  private static final double FORM_DOUBT = 0.14;

  private static final double PREDICTION_DOUBT = 0.2;

  /** A longer history is fitted on days evenly apart, since more would add only time. */
  private static final int MAX_SALES = 1_000_000;

  private final Bins bins;
  private final Rates rates;
  private final RealMatrix covariance;
  private final Exposure fitted;
  private final double[] levels;
  private final double meanLevel;
  private final double departureVariance;

  private PriceResponse(
      Exposure all,
      LevelTerms terms,
      @Nullable Elasticities stated,
      boolean fitsResponse,
      Progress progress) {
    bins = all.bins();
    int sales = all.departures().stream().mapToInt(ObservedDeparture::saleCount).sum();
    int apart = sales / MAX_SALES + 1;
    int everyDays = apart % 7 == 0 ? apart + 1 : apart;
    Exposure exposure = all.only(departure -> departure.day() % everyDays == 0);
    rates = new Rates(exposure, stated);
    var fit = new SalesLikelihood(exposure, rates, terms, fitsResponse);
    fit.maximise(progress);
    covariance =
        fitsResponse
            ? Information.covariance(exposure, rates, fit, terms.groupings().get(0))
            : MatrixUtils.createRealIdentityMatrix(COEFFICIENTS);
    double doubt = FORM_DOUBT + PREDICTION_DOUBT * exposure.predictedShare();
    covariance.addToEntry(0, 0, fitsResponse ? doubt * doubt : 0);
    fitted = exposure;
    levels = IntStream.range(0, exposure.departures().size()).mapToDouble(fit::level).toArray();
    meanLevel = Arrays.stream(levels).average().orElse(1);
    departureVariance = fit.departureVariance();
    rates.update(all);
  }

  /**
   * Fits the model, and notes in {@code gaps} how much of the response is assumed.
   *
   * @param terms whose first grouping is the one across which prices are not compared
   * @param stated the analyst's own elasticities, which are then not fitted
   */
  public static PriceResponse fit(
      Exposure exposure,
      LevelTerms terms,
      @Nullable Elasticities stated,
      Gaps gaps,
      Progress progress) {
    boolean varied =
        IntStream.range(0, exposure.productCount())
            .anyMatch(product -> exposure.pricesTried(product).getCount() > 1);
    boolean fits = stated == null && varied && exposure.bins().count() > 1;
    var response = new PriceResponse(exposure, terms, stated, fits, progress);
    if (!fits) {
      return response;
    }
    if (response.mean(bin -> response.elasticity(bin).value() < NO_RESPONSE ? 1 : 0)
        > NO_RESPONSE_SHARE) {
      gaps.add(Gap.NO_RESPONSE);
      return new PriceResponse(exposure, terms, null, false, progress);
    }
    if (response.fromData() < MOSTLY_ASSUMED) {
      gaps.add(Gap.PRICE_BY_CALENDAR);
    } else if (response.mean(
            bin -> response.elasticity(bin).high() - response.elasticity(bin).low())
        > 2 * BAND * WEAK_DEVIATION) {
      gaps.add(Gap.WEAK_EVIDENCE);
    }
    return response;
  }

  /** The mean over the seats sold of something that varies by bin. */
  private double mean(IntToDoubleFunction value) {
    double sum = 0;
    double before = 0;
    for (int bin = 0; bin < bins.count(); bin++) {
      double share = 2 * (rates.scale.lateness(bin) - before);
      sum += share * value.applyAsDouble(bin);
      before += share;
    }
    return sum;
  }

  /** The share of the response to price that comes from the sales, 0 to 1. */
  public double fromData() {
    return mean(bin -> elasticity(bin).fromData());
  }

  /** The seats that a product sells at one price between two times before departure. */
  public double seats(int product, double price, double from, double until) {
    double seats = 0;
    for (int bin = bins.at(from); bin < bins.count() && bins.start(bin) > until; bin++) {
      seats += bins.overlap(bin, from, until) * rates.rate(product, bin, price);
    }
    return meanLevel * seats;
  }

  /** The seats that a departure of level 1 would have sold at the prices that this one offered. */
  public double expected(ObservedDeparture departure) {
    return meanLevel * rates.expected(departure);
  }

  /** The departures that were fitted, which are a sample of a very long history. */
  public Exposure fitted() {
    return fitted;
  }

  /** The level of one of those, in hindsight. */
  public double level(int departure) {
    return levels[departure] / meanLevel;
  }

  /** The variance of the factor that a departure shares with no other. */
  public double departureVariance() {
    return departureVariance;
  }

  /** The price that is usually paid for a product at a time, on a smooth trend. */
  public double usualPrice(int product, int bin) {
    return rates.scale.usualPrice(product, bin);
  }

  /** The elasticity common to all products, at their usual prices. */
  public Elasticity elasticity(int bin) {
    return common(bin, rates.scale.usualMarkup(bin));
  }

  public Elasticity elasticity(int product, int bin, double price) {
    return common(bin, rates.scale.markup(product, price)).times(rates.steepness(product, bin));
  }

  private Elasticity common(int bin, double markup) {
    double[] terms = rates.surface.terms(bin, markup);
    double index = rates.surface.priorIndex(bin, markup) + dot(terms, rates.coefficients.values);
    double variance = dot(terms, covariance.operate(terms));
    double reach = BAND * Math.sqrt(variance);
    return new Elasticity(
        ElasticitySurface.elasticity(index),
        ElasticitySurface.elasticity(index - reach),
        ElasticitySurface.elasticity(index + reach),
        Math.max(0, 1 - variance / dot(terms, terms)));
  }

  /** How sales at one time answer a price, in common for all products. */
  public Share share(int bin, double priceRatio) {
    double place = ElasticitySurface.place(rates.scale.usualMarkup(bin) + Math.log(priceRatio));
    double[] slopes = new double[COEFFICIENTS];
    rates.surface.addSlopes(bin, place, 1, slopes);
    double logShare = rates.surface.logShare(bin, place);
    // The band is drawn on the log of the log share, so that it keeps the sign.
    double reach =
        logShare == 0 ? 0 : BAND * Math.sqrt(dot(slopes, covariance.operate(slopes))) / logShare;
    double bounded = Math.max(-2, Math.min(2, reach));
    return new Share(
        priceRatio,
        Math.exp(logShare),
        Math.exp(logShare * Math.exp(-bounded)),
        Math.exp(logShare * Math.exp(bounded)));
  }

  /**
   * The sales at a multiple of the usual price over those at the usual price, with an 80 % band.
   */
  public record Share(double priceRatio, double salesRatio, double low, double high) {}

  private static double dot(double[] left, double[] right) {
    return MathArrays.linearCombination(left, right);
  }
}
