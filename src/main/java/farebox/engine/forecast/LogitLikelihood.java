package farebox.engine.forecast;

import farebox.engine.demand.Logit;
import farebox.engine.solver.smooth.SmoothFunction;
import java.util.Arrays;
import java.util.List;

/**
 * The likelihood of one market's sales when customers arrive as a Poisson process, choose by a
 * logit and are not seen unless they buy (Vulcano, van Ryzin and Ratliff), negated. Sales alone
 * hardly tell many reluctant customers from a few keen ones, so the market share fixes their
 * number.
 *
 * <p>The variables are each option's utility at the market's mean price, and the early and the late
 * sensitivity, per mean price. Given those, the best arrival rates follow from one multiplier, that
 * of the market share, so they are not variables and no expectation-maximisation is needed.
 */
final class LogitLikelihood implements SmoothFunction {
  /** Holds the two sensitivities together where sales are few. */
  private static final double DRIFT_PENALTY = 1;

  private static final int BISECTIONS = 60;

  private final List<Spell> spells;
  private final int[] options;
  private final double share;
  private final double meanPrice;
  private final double[] curvature;
  private final double[] chances;

  /** By period: seats sold, days on sale, the same weighted by the chance of a sale, and so on. */
  private final double[] sold;

  private final double[] days;
  private final double[] buyingDays;
  private final double[] lateness;
  private final double[] rates;

  /** Takes the options that have sales, and the share of customers who bought one of them. */
  LogitLikelihood(MarketSales market, int[] options, double share, int periods) {
    this.options = options;
    this.share = share;
    spells =
        market.spells().stream()
            .filter(spell -> Arrays.stream(options).anyMatch(spell::offers))
            .toList();
    curvature = new double[options.length + 2];
    chances = new double[options.length];
    sold = new double[periods];
    days = new double[periods];
    buyingDays = new double[periods];
    lateness = new double[periods];
    rates = new double[periods];
    double revenue = 0;
    for (Spell spell : spells) {
      days[spell.period] += spell.days;
      for (int option : options) {
        sold[spell.period] += spell.sold[option];
        revenue += spell.offers(option) ? spell.sold[option] * spell.prices[option] : 0;
      }
    }
    double allSold = Arrays.stream(sold).sum();
    meanPrice = revenue / allSold;
    double before = 0;
    for (int period = 0; period < periods; period++) {
      lateness[period] = (before + sold[period] / 2) / allSold;
      before += sold[period];
    }
  }

  double meanPrice() {
    return meanPrice;
  }

  boolean wasOnSale(int period) {
    return days[period] > 0;
  }

  /** Customers a day, at the point last evaluated. */
  double rate(int period) {
    return rates[period];
  }

  /** Per mean price. */
  double sensitivity(double[] point, int period) {
    return point[options.length] * (1 - lateness[period])
        + point[options.length + 1] * lateness[period];
  }

  @Override
  public double evaluate(double[] point, double[] gradient) {
    Arrays.fill(buyingDays, 0);
    for (Spell spell : spells) {
      buyingDays[spell.period] += spell.days * choose(point, spell);
    }
    settleRates();
    int early = options.length;
    double drift = point[early] - point[early + 1];
    Arrays.fill(gradient, 0);
    Arrays.fill(curvature, DRIFT_PENALTY);
    gradient[early] = DRIFT_PENALTY * drift;
    gradient[early + 1] = -DRIFT_PENALTY * drift;
    double value = DRIFT_PENALTY * drift * drift / 2;
    for (Spell spell : spells) {
      value += wasOnSale(spell.period) ? add(point, spell, gradient) : 0;
    }
    return value;
  }

  /** Fills in each option's chance, and returns their sum. */
  private double choose(double[] point, Spell spell) {
    double sensitivity = sensitivity(point, spell.period);
    for (int at = 0; at < options.length; at++) {
      chances[at] =
          spell.offers(options[at])
              ? point[at] + spell.advantage(options[at]) - sensitivity * markup(spell, at)
              : Double.NEGATIVE_INFINITY;
    }
    return -Math.expm1(-Logit.toShares(chances, 0, chances.length, 0));
  }

  private double markup(Spell spell, int at) {
    return spell.prices[options[at]] / meanPrice - 1;
  }

  private double add(double[] point, Spell spell, double[] gradient) {
    double buying = choose(point, spell);
    double customers = rates[spell.period] * spell.days;
    double spellSold = 0;
    for (int option : options) {
      spellSold += spell.sold[option];
    }
    double value = customers * buying;
    double late = lateness[spell.period];
    for (int at = 0; at < options.length; at++) {
      if (spell.offers(options[at])) {
        double seats = spell.sold[options[at]];
        value -= seats == 0 ? 0 : seats * Math.log(rates[spell.period] * chances[at]);
        double slope = chances[at] * (spellSold + customers * (1 - buying)) - seats;
        double markup = markup(spell, at);
        gradient[at] += slope;
        gradient[options.length] -= slope * markup * (1 - late);
        gradient[options.length + 1] -= slope * markup * late;
        double variance = customers * chances[at] * (1 - chances[at]);
        curvature[at] += variance;
        curvature[options.length] += variance * markup * markup * (1 - late);
        curvature[options.length + 1] += variance * markup * markup * late;
      }
    }
    return value;
  }

  /** Finds the multiplier at which the customers who came are the buyers over the market share. */
  private void settleRates() {
    double low = -1;
    double customers = 0;
    for (int period = 0; period < sold.length; period++) {
      if (sold[period] > 0 && wasOnSale(period)) {
        low = Math.max(low, -buyingDays[period] / days[period]);
        customers += sold[period] / share;
      }
    }
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double multiplier = (low + high) / 2;
      if (setRates(multiplier) > customers) {
        low = multiplier;
      } else {
        high = multiplier;
      }
    }
    setRates(high);
  }

  private double setRates(double multiplier) {
    double customers = 0;
    for (int period = 0; period < sold.length; period++) {
      rates[period] =
          sold[period] > 0 && wasOnSale(period)
              ? sold[period] / (buyingDays[period] + multiplier * days[period])
              : 0;
      customers += rates[period] * days[period];
    }
    return customers;
  }

  @Override
  public void curvature(double[] diagonal) {
    System.arraycopy(curvature, 0, diagonal, 0, diagonal.length);
  }
}
