package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.HORIZON;

import java.util.SplittableRandom;

/**
 * The two kinds of customer of a {@link SyntheticOperator}. They come at a rate that grows
 * exponentially, and their willingness to pay is log-logistic, a form that the model does not know.
 */
enum SyntheticCustomers {
  LEISURE(0.72, 10, 1.45, 0.26),
  BUSINESS(0.28, 2.5, 2.3, 0.28);

  final double share;
  private final double daysAhead;
  private final double median;
  private final double scale;

  SyntheticCustomers(double share, double daysAhead, double median, double scale) {
    this.share = share;
    this.daysAhead = daysAhead;
    this.median = median;
    this.scale = scale;
  }

  /** The share of all customers who are of this kind, come between two times, and would pay. */
  double buyers(double multiple, double fromDaysBefore, double untilDaysBefore) {
    double coming =
        (Math.exp(-untilDaysBefore / daysAhead) - Math.exp(-fromDaysBefore / daysAhead))
            / -Math.expm1(-HORIZON / daysAhead);
    return share * coming / (1 + Math.pow(multiple / median, 1 / scale));
  }

  double drawDaysBefore(SplittableRandom random) {
    return -daysAhead * Math.log1p(random.nextDouble() * Math.expm1(-HORIZON / daysAhead));
  }

  /** The most that a customer would pay, as a multiple of the lowest fare. */
  double drawMultiple(SplittableRandom random) {
    double rank = random.nextDouble();
    return median * Math.pow(rank / (1 - rank), scale);
  }
}
